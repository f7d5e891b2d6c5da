import { strict, type Version } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, measure, medianCost, type Settings } from "./measure";

const sizes = [200, 2000];
const mostTimesAsLong = 15;

const tests = ["(item) => item !== loose", "Boolean"];
const order = ["(a, b) => String(a).localeCompare(String(b))"];
const steps = [
  "(a, b) => { if (loose) return a; return b; }",
  "(sum, item) => sum + String(item).length, 0",
  "(all) => all, other",
];

/** The arguments with which each method is called. `other` has the standard type of an item. */
const argumentsOf: Record<string, string[]> = {
  at: ["0"],
  concat: ["list", "[other]"],
  copyWithin: ["0, 1"],
  every: tests,
  fill: ["list[0]", "other"],
  filter: [...tests, "isOther"],
  find: tests,
  findIndex: tests,
  findLast: tests,
  findLastIndex: tests,
  flatMap: ["(item) => [item]"],
  forEach: tests,
  includes: ["list[0]", "other"],
  indexOf: ["list[0]", "other"],
  lastIndexOf: ["list[0]", "other"],
  map: ["(item) => item", "String"],
  push: ["list[0]", "other"],
  reduce: steps,
  reduceRight: steps,
  some: tests,
  sort: order,
  splice: ["0, 1", "0, 1, other"],
  toSorted: order,
  toSpliced: ["0, 1", "0, 1, other"],
  unshift: ["list[0]", "other"],
  with: ["0, list[0]", "0, other"],
};

const methods = Object.getOwnPropertyNames(Array.prototype).filter((name) => !/^(length|constructor)$/.test(name));

/** Calls one method on the keys, the values and the entries of an interface in which no two values have one type. */
function program(method: string, keys: number): string {
  const members = Array.from({ length: keys }, (_, index) => `key${index}: "text ${index}";`);
  const calls = (Object.hasOwn(argumentsOf, method) ? (argumentsOf[method] ?? []) : [""]).map(
    (given) => `list.${method}(${given});`,
  );
  const block = (kind: string, item: string): string =>
    `(other: ${item}, isOther: (item: unknown) => item is ${item}) => {
      const list = Object.${kind}(table);
      ${calls.join("\n")}
    };`;
  return `interface Table { ${members.join("\n")} }
    declare const table: Table, loose: any;
    ${block("keys", "string")}
    ${block("values", "string")}
    ${block("entries", "[string, Table[keyof Table]]")}
    ${method === "filter" ? "Object.fromEntries(Object.entries(table).filter(([, value]) => value));" : ""}`;
}

/** How the check time of each method of a list grows with the number of keys. */
export function benchLists(version: Version, { rounds, miss }: Settings): void {
  const columns = ["method", ...sizes.map((keys) => `check s, ${keys} keys`), "ratio"];
  const row = table(`Methods of a list, TypeScript ${version}`, columns);
  const directory = scratch();
  const config = { compilerOptions: { ...strict, skipLibCheck: true }, files: ["main.ts", ...setUps["every add-on"]] };

  for (const method of methods) {
    const results = alternate(sizes, rounds, (keys) => {
      writeFiles(directory, { "main.ts": program(method, keys) });
      return measure(version, directory, config);
    });
    const costs = [...results.values()].map((each) => medianCost(each));
    const [few = NaN, many = NaN] = costs.map(({ checkSeconds }) => checkSeconds);
    row(method, few.toFixed(3), many.toFixed(3), (many / few).toFixed(1));
    const [error] = costs.flatMap(({ diagnostics }) => diagnostics);
    if (error) miss(`${method} on ${version}: ${error.message.slice(0, 200)}`);
    if (many > mostTimesAsLong * few) miss(`${method} on ${version}: ${(many / few).toFixed(1)} times as long`);
  }
}
