class Approved {
  readonly #seats: number;

  constructor(seats: number) {
    if (seats > 9) throw new RangeError("Too many");
    this.#seats = seats;
  }

  get seats(): number {
    return this.#seats;
  }
}

function book(party: Approved) {
  console.log(`Booked ${party.seats} seats`);
}

const couple = new Approved(2);
book(new Approved(couple.seats + 2));
