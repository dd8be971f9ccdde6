import { describe, test } from "vitest";
import { listExercises, loadExercise } from "../src/book/catalog/exercise.ts";
import { PROJECT } from "../src/book/project.ts";
import { proveExercise } from "../src/proof/exercise.ts";

describe.concurrent.each(listExercises(PROJECT))("exercises/%s", (name) => {
  test("right answers pass, the starter and wrong answers fail", () =>
    proveExercise(loadExercise(PROJECT, name)));
});
