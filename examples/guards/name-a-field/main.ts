import { match, P } from "ts-pattern";

type Reading = { room: string; celsius: number };

function alarm(reading: Reading): string {
  return match(reading)
    .with(
      {
        room: P.select("room"),
        celsius: P.number.lte(4).select("cold"),
        //                      ^^^^^^^^^^^^^^^ names what the test accepted
      },
      ({ room, cold }) => `Frost risk in ${room}: ${cold}`,
    )
    .otherwise(() => "No alarm");
}

console.log(alarm({ room: "shed", celsius: -2 }));
console.log(alarm({ room: "hall", celsius: 18 }));
