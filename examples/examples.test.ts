// Adding a folder adds its tests. `npm test -- -t <id>` runs one example.
import { describe, test } from "vitest";
import { listExamples, loadExample } from "../src/book/catalog/example.ts";
import { PROJECT } from "../src/book/project.ts";
import { proveExample } from "../src/proof/example.ts";

// Each `prove` function throws an error that names the file, the line and the mend.
describe.concurrent.each(listExamples(PROJECT))("%s", (id) => {
  test("keeps its declarations and gives its output", () => proveExample(loadExample(PROJECT, id)));
});
