import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { diagnosticsOf } from "./diagnostics";
import { reportsOf } from "./lint-faults";
import type { Stack } from "./list";
import { rewrite } from "./set-up";

// Plants wrong keys in a template, with the framework's own checker as the judge. Where a line has an error without
// `dynamic-keys` and none with it, the rule must report.
//
// The template has one place on each line, where it reads `someUser` or `someText`. All of it lies under a check of `id`.

/** What takes the place of those two names, in one round each. */
const rounds = [
  { someUser: "users.get(otherId)", someText: "texts.get(otherId)" },
  { someUser: "(flag ? someUser : users.get(otherId))", someText: "users.get(otherId)?.name" },
];

function planted(text: string, reads: Record<string, string>): string {
  // The script of a component comes first, and stays as it is.
  const start = text.lastIndexOf("</script>") + 1;
  return text.slice(0, start) + text.slice(start).replace(/\bsome(User|Text)\b/g, (name) => reads[name] ?? name);
}

/** The planted reads that only `dynamic-keys` lets compile, and that the rule does not report. It leaves the project as it was. */
export function plantedFaults(stack: Stack, directory: string): string[] {
  if (!stack.planting) return [];
  const { template, check } = stack.planting;
  const path = join(directory, template);
  const original = readFileSync(path, "utf8");

  function linesWithErrors(): number[] {
    const errors = diagnosticsOf(stack, directory, check);
    return errors.filter(({ file }) => file === path).map(({ line }) => line);
  }

  function withoutDynamicKeys<Result>(work: () => Result): Result {
    const [on, off] = ['/// <reference types="keyed-types/dynamic-keys" />', "// Here was dynamic-keys."];
    rewrite(directory, /\.d\.ts$/, (text) => text.replace(on, off));
    const result = work();
    rewrite(directory, /\.d\.ts$/, (text) => text.replace(off, on));
    return result;
  }

  const faults = rounds.flatMap((reads) => {
    const text = planted(original, reads);
    writeFileSync(path, text);
    const stillRefused = linesWithErrors();
    const unsafe = new Set(withoutDynamicKeys(linesWithErrors).filter((line) => !stillRefused.includes(line)));
    const reported = reportsOf({ name: "eslint" }, directory, []);
    const missed = [...unsafe].filter((line) => !reported.includes(`${template}:${line}`));
    console.log(
      `    ${template}: dynamic-keys lets ${unsafe.size} planted reads through, ${missed.length} not reported`,
    );
    if (unsafe.size === 0) return `${template}: the checker refused no planted read, so nothing was checked`;
    return missed.map((line) => `no report for the wrong key in ${text.split("\n")[line - 1]?.trim()}`);
  });
  writeFileSync(path, original);
  return faults;
}
