class Basket {
  pence = 1800;

  total(this: Readonly<Basket>): number {
    return this.pence + 395;
  }
}

const basket = new Basket();
console.log(basket.total(), basket.total());
