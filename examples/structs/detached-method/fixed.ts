class Resampler {
  factor = 2;

  apply(rate: number): number {
    return rate * this.factor;
  }
}

const resampler = new Resampler();
const rates = [22, 24].map((rate) => resampler.apply(rate));
console.log(rates.join(" "));
