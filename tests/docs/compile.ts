// Compiles the examples of the manual. There are too many for a program each, so those with the same needs share one.
import { getOrInsert, groupedBy } from "../../tools/shared/lib";
import { newest, packageOf, type Version } from "../../scripts/lib/compilers";
import { lend, linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { errorsOf } from "../support/errors";
import { expectType } from "../types/support/type-tests";
import { blocks } from "./pages";

/** A project in which the package is installed. */
export const directory = linkedProject(packageOf(newest));
lend(directory, "eslint", "typescript-eslint", "@types/node", "vue");
writeFiles(directory, {
  "expect.d.ts": expectType,
  "node_modules/some-cache/index.d.ts": "export class Cache<K, V> extends Map<K, V> { has(key: K): boolean }",
});

export const withoutPack = (code: string) => code.replace(/^import "keyed-types.*/gm, "");

/** An example may give options in a comment on its first line, as in `// "noImplicitAny": false`. */
function optionsOf(code: string) {
  const stated = JSON.parse(`{${/^\/\/ (".*)/.exec(code)?.[1] ?? ""}}`) as object;
  return { skipLibCheck: true, lib: code.includes("URLSearchParams") ? ["esnext", "dom"] : ["esnext"], ...stated };
}

/** The entries that an example loads change the types of all the others in its program. So do its options and its globals. */
function needsOf(code: string) {
  const entries = code.match(/(?<=^import |^\/\/\/ <reference types=)"keyed-types.*?"/gm);
  return JSON.stringify([entries, optionsOf(code), code.includes("declare global") && code]);
}

/** Turns each `value; // => Type` into an assertion of that exact type. */
function withAssertions(code: string) {
  const asserting = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1expectType<$3>()($2);");
  return `${asserting}\nimport { expectType } from "./expect";`;
}

/** Compiles examples with the same needs as one program. Gives the errors of each, as if it were `main.ts`. */
function compileTogether(version: Version, examples: string[], options: object) {
  const fileOf = (code: string) => `example-${examples.indexOf(code)}.ts`;
  const files = Object.fromEntries(examples.map((code) => [fileOf(code), withAssertions(code)]));
  const errors = errorsOf(version, [], files, { ...optionsOf(examples[0] ?? ""), ...options }, directory);
  // An error outside the examples counts for each of them.
  const errorsIn = (file: string) => errors.filter((error) => error.startsWith(file) || !error.startsWith("example-"));
  return new Map(
    examples.map((code) => [code, errorsIn(fileOf(code)).map((error) => error.replace(fileOf(code), "main.ts"))]),
  );
}

/** The errors of any code, in a program of its own. */
export function errorsAlone(version: Version, code: string, options: object) {
  return compileTogether(version, [code], options).get(code) ?? [];
}

const examples = blocks.filter(({ fence }) => /^ts( |$)(?!stack)/.test(fence));
const batches = groupedBy([...new Set(examples.flatMap(({ code }) => [code, withoutPack(code)]))], needsOf);
const compiled = new Map<string, Map<string, string[]>>();

/** The errors of one of the manual's examples. The first that is asked for compiles its whole batch. */
export function errorsOfExample(version: Version, code: string, types: string[]) {
  const needs = needsOf(code);
  const compileBatch = () => compileTogether(version, batches.get(needs) ?? [], { types });
  const errors = getOrInsert(compiled, `${version} ${types.join()} ${needs}`, compileBatch).get(code);
  if (!errors) throw new Error(`This is no example of the manual:\n${code}`);
  return errors;
}
