// Walks every member of Array: what compiles on the standard list compiles on ours, or is a named limit.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { strict } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { programOf } from "../../scripts/lib/in-process";
import { addOns, part } from "../../scripts/lib/project";
import { versions } from "../support/compilers";
import { errorsOf } from "../support/errors";

const options = { lib: ["esnext"], skipLibCheck: true };

/** Each list, and the type of its items on the standard library. */
const lists = {
  "Object.keys(size)": "string",
  "Object.keys(size).toSorted()": "string",
  "(flag ? Object.keys(size) : Object.keys(row))": "string",
  "Object.entries(size)": "[string, number]",
  "Object.values(row)": "string | number",
};
const given = `declare const size: { width: number; height: number }, row: Row, flag: boolean;
interface Row { id: 1; label: "a" }
export {};`;

function methodsOfArray() {
  const directory = scratch();
  writeFiles(directory, { "main.ts": "declare const list: unknown[];" });
  const program = programOf(directory, { compilerOptions: { ...strict, ...options }, files: ["main.ts"] });
  const checker = program.getTypeChecker();
  const array = checker.resolveName(
    "Array",
    program.getSourceFile(join(directory, "main.ts")),
    ts.SymbolFlags.Type,
    false,
  );
  return checker
    .getDeclaredTypeOfSymbol(array ?? assert.fail())
    .getProperties()
    .flatMap(({ declarations = [] }) => declarations.filter(ts.isMethodSignature));
}

/** Calls of one signature with values of its parameters' types, and uses of the result as the standard type allows. */
function callsOf(method: ts.MethodSignature, list: string, item: string) {
  const spell = (node: ts.Node) => node.getText().replace(/\s+/g, " ").replace(/\bT\b/g, `(${item})`);
  const name = method.name.getText();
  const parameters = method.parameters.filter((each) => each.name.getText() !== "this");
  const head = `<${[...(method.typeParameters ?? []).map(spell), "_"].join(", ").replace(/ = \w+/g, "")}>(other: ${item}, ${parameters.map(spell).join(", ")})`;
  const callWith = (callback?: string) => {
    const words = parameters.map((each) => {
      const isCallback = callback && each.type && ts.isFunctionTypeNode(each.type);
      return isCallback
        ? callback.replace("F", `${each.name.getText()}!`)
        : `${each.dotDotDotToken ? "..." : ""}${each.name.getText()}`;
    });
    return `${list}${name.startsWith("[") ? "" : "."}${name}(${words.join(", ")})`;
  };
  const callback = parameters.map(({ type }) => type).find((type) => type && ts.isFunctionTypeNode(type)) as
    ts.FunctionTypeNode | undefined;
  const result = method.type
    ? spell(method.type).replace(/^this( is .*)?$/, (_, guard) => (guard ? "boolean" : `(${item})[]`))
    : "unknown";
  const onUnion = name === "filter" && list.includes("?") ? " on a union" : "";
  const kind = callback && ts.isTypePredicateNode(callback.type) ? `${name} with a guard${onUnion}` : name;
  const inner = callback?.parameters
    .filter((each) => each.name.getText() !== "this")
    .map((each) => each.name.getText())
    .join(", ");

  const bodies = [callWith()];
  if (name !== "flat") bodies.push(`${callWith()} satisfies ${result}`);
  if (callback && kind === name && name !== "flatMap")
    bodies.push(`${callWith(`(${inner}) => F(${inner})`)} satisfies ${result}`);
  if (result === `(${item})[]`) bodies.push(`${callWith()}.includes(other)`);
  return bodies.map((body) => ({ kind, code: `void (${head} => ${body});` }));
}

const methods = methodsOfArray();
const calls = Object.entries(lists).flatMap(([list, item]) => [
  ...methods.flatMap((method) => callsOf(method, list, item).map((call) => ({ ...call, list }))),
  { kind: "length", list, code: `${list}.length = 0;` },
  { kind: "an assignment by index", list, code: `void ((other: ${item}) => (${list}[0] = other));` },
]);
const main = [...calls.map(({ code }) => code), given].join("\n");

/** Each has a section in docs/limits.md. */
const limits = [
  "an assignment by index",
  "filter with a guard on a union",
  "find with a guard",
  "findLast with a guard",
];

for (const version of versions) {
  const failing = (declarations: string[]) => {
    const lines = errorsOf(version, declarations, { "main.ts": main }, options).map((error) =>
      Number(/:(\d+) /.exec(error)?.[1]),
    );
    return calls.filter((_, index) => lines.includes(index + 1));
  };

  test(`TypeScript ${version}: every method of Array takes on a list what it took on the standard one`, () => {
    // A compiler older than the one that listed the methods lacks a few names.
    const unknown = failing([]);
    assert.ok(methods.length > 45 && unknown.length < calls.length / 10, `${unknown.length} of ${calls.length}`);
    for (const entries of [["global" as const], ["global" as const, ...addOns]]) {
      const broken = failing(entries.map(part)).filter((call) => !unknown.includes(call));
      assert.deepEqual(
        broken.filter(({ kind }) => !limits.includes(kind)).map(({ code }) => code),
        [],
      );
      assert.deepEqual([...new Set(broken.map(({ kind }) => kind))].sort(), limits);
    }
  });
}
