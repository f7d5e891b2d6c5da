import { packageOf, strict } from "../lib/compilers";
import { linkedProject } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { oxlint, oxlintConfig } from "../lib/oxlint";
import { table } from "../lib/table";
import { alternate, type Settings } from "./measure";
import { median } from "./statistics";

const sizes = [400, 4000];
const mostTimesAsLong = 12;

interface Shape {
  source: (lines: number) => string;
  /** How many reports a source of some lines must get. None if left out. */
  reports?: (lines: number) => number;
}

const repeated = (lines: number, line: (index: number) => string): string =>
  Array.from({ length: lines }, (_, index) => line(index)).join("\n");

const parameters = "m: Map<string, number>, a: string, b: string, c: boolean, use: (n: number) => void";
const guard = "if (!m.has(a)) return;";

function inFunction(first: string, line: (index: number) => string, last = ""): Shape["source"] {
  return (lines) => `export function run(${parameters}) {\n${first}\n${repeated(lines, line)}\n${last}\n}`;
}

/** Methods that call each other on parts of their argument, and one guarded read that calls into them. */
function inClass(work: string): Shape["source"] {
  const method = (index: number, lines: number): string =>
    `step${index}(t: Tree): void { ${work} this.step${(index + 1) % lines}(t.left); this.step${(index * 7 + 3) % lines}(t.right); }`;
  return (lines) => `interface Tree { left: Tree; right: Tree; seen: boolean; m: Map<string, number> }
export class Walker {
m = new Map<string, number>(); seen?: Tree;
read(a: string, t: Tree) { if (!this.m.has(a)) return 0; this.step0(t); return this.m.get(a)! + 1; }
${repeated(lines, (index) => method(index, lines))}
}`;
}

const bothRulesOnEveryLine = (lines: number): number => 2 * lines;
const shapes: Record<string, Shape> = {
  "filters before one read": {
    source: inFunction(
      "let ids = [...m.keys()];",
      (index) => `if (c) ids = ids.filter((id) => id !== "${index}");`,
      "for (const id of ids) use(m.get(id)!);",
    ),
  },
  "reads after one guard": { source: inFunction(guard, () => "use(m.get(a)!);") },
  "reads in branches": { source: inFunction(guard, () => "if (c) use(m.get(a)!);") },
  "a guard for each read": {
    source: inFunction("", (index) => `{ const k = a + ${index}; if (m.has(k)) use(m.get(k)!); }`),
  },
  "a wrong key for each read": {
    source: inFunction(guard, (index) => `use(m.get(a + ${index})!);`),
    reports: bothRulesOnEveryLine,
  },
  "methods that call each other": { source: inClass("this.seen = t;") },
  "the same, and each changes its argument": { source: inClass("t.seen = true; t.m.clear();") },
  "methods with a read and a call each": {
    source: inClass(
      "const a = String(t); if (this.m.has(a)) { this.step0(t); this.m.get(a)!.toFixed(); } this.seen = t;",
    ),
  },
  "functions that share a helper": {
    source: (lines) =>
      `const drop = (from: Map<string, number>, key: string) => from.delete(key);\n${repeated(
        lines,
        (index) =>
          `export function f${index}(n: Map<string, number>, ${parameters}) { ${guard} drop(n, a); use(m.get(a)!); }`,
      )}`,
  },
  "comments after a full stop": {
    source: (lines) =>
      `// A sentence.\n${repeated(lines, (index) => `/** @typedef {string} T${index} */`)}\n${inFunction(guard, () => "use(m.get(a)!);")(1)}`,
  },
};

/** How the time of both rules under oxlint grows with the length of one file. */
export function benchGrowth({ rounds, compilers, miss }: Settings): void {
  const columns = ["shape", "TypeScript", ...sizes.map((lines) => `${lines} lines`), "ratio"];
  const row = table("Wall time of oxlint on one long file, in seconds", columns);
  const compilerOptions = { ...strict, skipLibCheck: true, types: ["keyed-types", "keyed-types/dynamic-keys"] };

  for (const version of compilers) {
    const directory = linkedProject(packageOf(version));
    writeFiles(directory, {
      ...oxlintConfig(["proven-get", "proven-assertion"]),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    for (const [name, shape] of Object.entries(shapes)) {
      const results = alternate(sizes, rounds, (lines) => {
        const start = performance.now();
        const reports = oxlint(directory, { "main.ts": shape.source(lines) }, "main.ts");
        if (
          reports.length !== (shape.reports?.(lines) ?? 0) ||
          reports.some(({ message }) => /syntax|not checked/.test(message))
        )
          throw new Error(`${name}, ${lines} lines: ${reports.length} reports. ${reports[0]?.message ?? ""}`);
        return (performance.now() - start) / 1000;
      });
      const [short = NaN, long = NaN] = [...results.values()].map(median);
      row(name, version, short.toFixed(2), long.toFixed(2), (long / short).toFixed(1));
      if (long > mostTimesAsLong * short) miss(`${name}, on ${version}: ${(long / short).toFixed(1)} times as long`);
    }
  }
}
