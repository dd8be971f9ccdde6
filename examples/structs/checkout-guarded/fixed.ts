class Basket {
  pence = 1800;
  #paid = false;

  get paid(): boolean {
    return this.#paid;
  }

  checkout() {
    if (this.#paid) throw new Error("Already paid");
    this.#paid = true;
    console.log(`Charged ${this.pence}p`);
  }
}

const basket = new Basket();
const sameBasket = basket;
basket.checkout();
if (!sameBasket.paid) sameBasket.checkout();
