import { behaviour, returns } from "../../lib/check.ts";
import { tax } from "./solution.ts";

const invoice = (net: unknown, country: unknown) =>
  JSON.stringify({ net, country });

behaviour("A good invoice gets its country's rate", () => {
  returns(tax, [invoice(200, "GB")], 40);
  returns(tax, [invoice(100, "DE")], 19);
  returns(tax, [invoice(200, "HK")], 0);
  returns(tax, [invoice(0, "GB")], 0);
});

behaviour("`net` has to be a number", () => {
  for (const net of ["200", null, undefined, [200]]) {
    returns(tax, [invoice(net, "GB")], undefined);
  }
});

behaviour("`country` has to have a rate", () => {
  for (const country of ["FR", 44, undefined, ["GB"]]) {
    returns(tax, [invoice(200, country)], undefined);
  }
});

behaviour("Other JSON is refused without throwing", () => {
  for (const json of ["null", "200", '"GB"', "[]"]) {
    returns(tax, [json], undefined);
  }
});
