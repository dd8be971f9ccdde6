type Bin = { aisle: number; shelf: number };

const kettles: Bin = { aisle: 4, shelf: 1 };

const toasters: Bin = { aisle: 4, shelf: 2 };

console.log(kettles.aisle, toasters.shelf);
