import {
  behaviour,
  equal,
  throws,
  types,
} from "../../lib/check.ts";
import { Upload } from "./solution.ts";

function uploadOf(...chunks: string[]): Upload {
  const upload = new Upload();
  for (const chunk of chunks) upload.append(chunk);
  return upload;
}

behaviour(
  "An upload returns its own chunks, in order",
  () => {
    const first = uploadOf("ab", "", "cd");
    const second = uploadOf("x");
    equal("The first upload", first.finish(), "abcd");
    equal("The second upload", second.finish(), "x");
    equal("An empty upload", uploadOf().finish(), "");
  },
);

behaviour("An upload cannot finish twice", () => {
  for (const upload of [uploadOf("ab"), uploadOf()]) {
    upload.finish();
    throws("A second `finish`", () => upload.finish());
  }
});

behaviour("Nothing can be appended after `finish`", () => {
  for (const upload of [uploadOf("ab"), uploadOf()]) {
    upload.finish();
    throws("A late `append`", () => upload.append("cd"));
  }
});

type Others = Exclude<keyof Upload, "append" | "finish">;
type HasOthers = [Others] extends [never] ? false : true;

types(
  "A caller can reach only `append` and `finish`",
  () => {
    // @ts-expect-error using any other field or method of an upload
    const reachable: HasOthers = true;
  },
);
