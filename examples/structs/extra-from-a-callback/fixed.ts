type Listing = { id: number };

const ids = [7];
const listings: Listing[] = ids.map((id): Listing => ({
  id,
}));

console.log(JSON.stringify(listings));
