/** How a program spells the calls: as built-ins, or as the helpers of ts-extras. */
export interface Calls {
  header: string;
  keys: string;
  values: string;
  entries: string;
  hasOwn: string;
}

export const builtIn: Calls = {
  header: "export {};",
  keys: "Object.keys",
  values: "Object.values",
  entries: "Object.entries",
  hasOwn: "Object.hasOwn",
};

export const tsExtras: Calls = {
  header: 'import { objectEntries, objectHasOwn, objectKeys, objectValues } from "ts-extras";',
  keys: "objectKeys",
  values: "objectValues",
  entries: "objectEntries",
  hasOwn: "objectHasOwn",
};

export interface Program {
  name: string;
  /** For a table: the number of keys, which the budget counts by. */
  keys?: number;
  files(calls: Calls): Record<string, string>;
}

const times = (count: number, line: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => line(index));

function useAll({ keys, values, entries, hasOwn }: Calls, key: string): string {
  return `declare const text: string;
for (const key of ${keys}(table)) void key;
for (const value of ${values}(table)) void value;
for (const [key, value] of ${entries}(table)) void key, void value;
if (${hasOwn}(table, ${key})) void [table, text];`;
}

function jsonTable(keys: number): Program {
  const members = times(keys, (i) => `"key${i}": ${[`"text ${i}"`, i, true][i % 3]}`);
  return {
    name: `JSON table, ${keys} keys`,
    keys,
    files: (calls) => ({
      "table.json": `{${members.join(",\n")}}`,
      "main.ts": `${calls.header}\nimport table from "./table.json";\n${useAll(calls, "text")}`,
    }),
  };
}

/** The dearer kind of table: an interface needs more tests, and here no two values have one type. */
function interfaceTable(keys: number): Program {
  const members = times(keys, (i) => `key${i}: "text ${i}";`).join("\n");
  return {
    name: `interface, ${keys} keys`,
    keys,
    files: (calls) => ({
      "main.ts": `${calls.header}\ninterface Table {${members}}\ndeclare const table: Table;\n${useAll(calls, "text")}`,
    }),
  };
}

/** Each value is an object, of a type of its own. */
function objectTable(keys: number, kind: "literal" | "interface"): Program {
  const members = times(keys, (i) => `k${i}: { code: ${i}, city: "c${i}" },`).join("\n");
  const table =
    kind === "literal" ? `const table = {${members}};` : `interface Table {${members}}\ndeclare const table: Table;`;
  return {
    name: `${kind} of objects, ${keys} keys`,
    keys,
    files: (calls) => ({ "main.ts": `${calls.header}\n${table}\n${useAll(calls, "text")}` }),
  };
}

function union(size: number): Program {
  const members = times(size, (i) => `{ kind: "k${i}"; field${i}: number }`).join("\n| ");
  return {
    name: `union of ${size} objects`,
    files: (calls) => ({
      "main.ts": `${calls.header}\ndeclare const table: ${members};\n${useAll(calls, '"field7"')}`,
    }),
  };
}

export const programs: Program[] = [
  jsonTable(1000),
  jsonTable(10000),
  interfaceTable(1000),
  interfaceTable(10000),
  ...[1000, 10000].flatMap((keys) => [objectTable(keys, "literal"), objectTable(keys, "interface")]),
  union(200),
];
