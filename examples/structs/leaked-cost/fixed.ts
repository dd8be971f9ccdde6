type Product = { id: number; price: number; cost: number };
type Listing = { id: number; price: number };

function publish(listing: Listing) {
  console.log(JSON.stringify(listing));
}

const kettle: Product = { id: 7, price: 30, cost: 11 };
publish({ id: kettle.id, price: kettle.price });
