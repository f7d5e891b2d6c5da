import assert from "node:assert/strict";
import type { Program } from "../../tools/shared/compiler";

/** What a run has asked of the compiler. */
export interface Work {
  programs: number;
  open: number;
  questions: number;
}

/** A program that counts its work and that of those made from it, and fails if it is used once it is closed. */
export function watched(program: Program, work: Work, failsInWholeCheck?: RegExp): Program {
  let isClosed = false;
  function count(questions: number) {
    assert.ok(!isClosed && work.programs < 100);
    work.questions += questions;
  }
  const failing = () =>
    program
      .filesRead()
      .filter((file) => !file.endsWith(".d.ts") && failsInWholeCheck?.test(program.treeOf(file)?.text ?? ""));

  return {
    ...program,
    checker: new Proxy(program.checker, { get: (checker, name) => (count(1), Reflect.get(checker, name) as unknown) }),
    typesAt: (nodes) => (count(nodes.length), program.typesAt(nodes)),
    errorsOf(step, path) {
      count(1);
      const added =
        step === "Semantic" && !path
          ? failing().map((file) => ({ file, at: 0, code: 1, text: "", isUnused: false }))
          : [];
      return [...program.errorsOf(step, path), ...added];
    },
    with(texts) {
      work.programs++;
      work.open++;
      return watched(program.with(texts), work, failsInWholeCheck);
    },
    close() {
      isClosed = true;
      work.open--;
    },
  };
}
