import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import { parseCommand } from "./solution.ts";

behaviour("A good command is returned", () => {
  for (const command of [
    { kind: "pause" },
    { kind: "seek", seconds: 0 },
    { kind: "seek", seconds: 12.5 },
  ]) {
    returns(
      parseCommand,
      [JSON.stringify(command)],
      command,
    );
  }
});

behaviour("A bad command gives `undefined`", () => {
  for (const text of [
    '{"kind":"eject"}',
    '{"kind":"seek"}',
    '{"kind":"seek","seconds":"12"}',
    '{"kind":"seek","seconds":-1}',
    '{"kind":"seek","seconds":null}',
    '{"kind":"seek","seconds":true}',
    '{"kind":"seek","seconds":[12]}',
    '{"kind":"eject","seconds":12}',
    '{"kind":["pause"]}',
    '{"seconds":12}',
    '"pause"',
    "12",
    "",
    "null",
    "[]",
    "{",
  ]) {
    returns(parseCommand, [text], undefined);
  }
});

behaviour("Extra fields are left behind", () => {
  returns(parseCommand, ['{"kind":"pause","admin":true}'], {
    kind: "pause",
  });
  returns(parseCommand, ['{"kind":"pause","seconds":1}'], {
    kind: "pause",
  });
  returns(
    parseCommand,
    ['{"kind":"seek","seconds":1,"admin":true}'],
    { kind: "seek", seconds: 1 },
  );
});

types("A caller has to allow for `undefined`", () => {
  parseCommand("")?.kind;
  // @ts-expect-error reading `kind` without a check
  parseCommand("").kind;
});
