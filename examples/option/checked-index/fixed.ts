const address = ["12 Rua Nova", "Porto"];

const country = address[2];

if (country === undefined) console.log("No country given");
else console.log(`Ship to ${country}`);
