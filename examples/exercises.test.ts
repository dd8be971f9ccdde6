import { describe, test } from "vitest";
import { languageOf, listExercises, loadExercise } from "../src/book/catalog/exercise.ts";
import { PROJECT } from "../src/book/project.ts";
import { judgeRust } from "../src/core/judge/rust/judge.ts";
import { judgeInNode, proveExercise } from "../src/proof/exercise.ts";
import { nativeEngine } from "../src/proof/toolchain/native-engine.ts";
import { findRustc } from "../src/proof/toolchain/rustc.ts";

const rustc = await findRustc();
const JUDGES = {
  ts: judgeInNode,
  rust: rustc && ((task, answer) => judgeRust(nativeEngine(rustc), task, answer)),
};

describe.concurrent.each(listExercises(PROJECT))("exercises/%s", (name) => {
  const judge = JUDGES[languageOf(PROJECT, name)];
  test("right answers pass, the starter and wrong answers fail", ({ skip }) => {
    const exercise = loadExercise(PROJECT, name);
    return judge ? proveExercise(exercise, judge) : skip();
  });
});
