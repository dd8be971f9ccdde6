// @errors: 2741 2353
type Bin = { aisle: number; shelf: number };

const kettles: Bin = { aisle: 4 };

const toasters: Bin = { aisle: 4, shelf: 2, floor: 1 };

console.log(kettles.aisle, toasters.shelf);
