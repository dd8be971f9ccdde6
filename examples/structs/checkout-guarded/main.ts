class Basket {
  pence = 1800;
  #paid = false;

  checkout() {
    if (this.#paid) throw new Error("Already paid");
    this.#paid = true;
    console.log(`Charged ${this.pence}p`);
  }
}

const basket = new Basket();
const sameBasket = basket;
//    ^^^^^^^^^^ a second name for one object
basket.checkout();
sameBasket.checkout(); //~ THROWS Error
