import { strict } from "../lib/compilers";
import { linkedProject } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { oxlint, oxlintConfig } from "../lib/oxlint";
import { table } from "../lib/table";
import { alternate, type Settings } from "./measure";
import { median } from "./statistics";

const sizes = [100, 1000];
const mostTimesAsLong = 12;

interface Shape {
  first: string;
  line: (index: number) => string;
  last?: string;
  /** How many reports a function of some lines must get. None if left out. */
  reports?: (lines: number) => number;
}

const guard = "if (!m.has(a)) return;";
const shapes: Record<string, Shape> = {
  "filters before one read": {
    first: "let ids = [...m.keys()];",
    line: (index) => `if (c) ids = ids.filter((id) => id !== "${index}");`,
    last: "for (const id of ids) use(m.get(id)!);",
  },
  "reads after one guard": { first: guard, line: () => "use(m.get(a)!);" },
  "reads in branches": { first: guard, line: () => "if (c) use(m.get(a)!);" },
  "a guard for each read": { first: "", line: (index) => `{ const k = a + ${index}; if (m.has(k)) use(m.get(k)!); }` },
  "a wrong key for each read": {
    first: guard,
    line: (index) => `use(m.get(a + ${index})!);`,
    reports: (lines) => lines,
  },
};

function sourceOf({ first, line, last = "" }: Shape, lines: number): string {
  const body = [first, ...Array.from({ length: lines }, (_, index) => line(index)), last].join("\n");
  return `export function run(m: Map<string, number>, a: string, c: boolean, use: (n: number) => void) {\n${body}\n}`;
}

/** How the time of both rules under oxlint grows with the length of one function. */
export function benchGrowth({ rounds, compilers, miss }: Settings): void {
  const columns = ["function", "TypeScript", ...sizes.map((lines) => `${lines} lines`), "ratio"];
  const row = table("Wall time of oxlint on one long function, in seconds", columns);
  const compilerOptions = { ...strict, skipLibCheck: true, types: ["keyed-types", "keyed-types/dynamic-keys"] };

  for (const version of compilers) {
    const directory = linkedProject(version < "7" ? "typescript" : "typescript-7.1");
    writeFiles(directory, {
      ...oxlintConfig(["proven-get", "proven-assertion"]),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    for (const [name, shape] of Object.entries(shapes)) {
      const results = alternate(sizes, rounds, (lines) => {
        const start = performance.now();
        const reports = oxlint(directory, { "main.ts": sourceOf(shape, lines) }, "main.ts");
        if (
          reports.length !== (shape.reports?.(lines) ?? 0) ||
          reports.some(({ message }) => message.includes("syntax"))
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
