type Address = {
  flat: number; // added later
  street: string;
  town: string;
};

function label(address: Address): string {
  const { flat, street, town } = address;
  return `Flat ${flat}, ${street}, ${town}`;
}

const home = { flat: 4, street: "Mill Lane", town: "Ely" };
console.log(label(home));
