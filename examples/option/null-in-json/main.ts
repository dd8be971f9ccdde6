const change = { guests: 4, table: undefined, phone: null };

console.log(JSON.stringify(change));
