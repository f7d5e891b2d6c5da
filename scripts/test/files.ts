import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { root } from "../lib/project";

export const groups = ["quick", "slow", "installed"] as const;
export type Group = (typeof groups)[number];

/** What `npm run check` runs. It takes whole files, since Node fails on a missing file but not on a name that no test has. */
export const checkFiles = ["tests/types/entries.test.ts", "tests/types/tsd.test.ts", "tests/types/compilers.test.ts"];

const textOf = (project: string, file: string): string => readFileSync(join(project, file), "utf8");

function groupsOf(project: string, file: string): Group[] {
  if (file.startsWith("tests/installed/")) return ["installed"];
  if (file.endsWith(".slow.test.ts")) return ["slow"];
  // Such a file runs on some compilers in one group, and on the others in the other.
  return textOf(project, file).includes('/support/compilers"') ? ["quick", "slow"] : ["quick"];
}

const isTestFile = (file: string): boolean => file.endsWith(".test.ts");

/** A call of `test` or `describe` that runs as soon as its file is loaded, or a name that promises one. */
function looksLikeTests(project: string, file: string): boolean {
  return /\.(test|spec)\./.test(file) || /^(test|describe)\(/m.test(textOf(project, file));
}

/** The test files of one group, at any depth. Every file is in a group, and one with tests under another name is an error. */
export function testFilesOf(group: Group, project: string = root): string[] {
  const files = readdirSync(join(project, "tests"), { recursive: true, encoding: "utf8" })
    .map((file) => `tests/${file.replaceAll(sep, "/")}`)
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file));
  const misnamed = files.filter((file) => !isTestFile(file) && looksLikeTests(project, file));
  if (misnamed.length > 0) throw new Error(`These would never run. Name them *.test.ts: ${misnamed.join(", ")}`);
  return files.filter((file) => isTestFile(file) && groupsOf(project, file).includes(group)).sort();
}
