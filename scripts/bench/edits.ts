import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { restart } from "../../tools/eslint/projects/workspace";
import { packageOf, strict } from "../lib/compilers";
import { linkedProject } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { table } from "../lib/table";
import type { Settings } from "./measure";

const [files, edits, editsToWarmUp] = [300, 200, 20];
/** One program of this project takes more than a megabyte, so keeping one for each edit is far beyond this. */
const mostGrowthMb = 10;

const moduleOf = (index: number): string => `export const users${index} = new Map<string, { name: string }>();`;
const editOf = (edit: number): string => `import { users0 } from "./module0";
export const nameOf${edit} = (a: string, b: string) => (users0.has(a) ? users0.get(b).name : "");`;

function heapMb(): number {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** The linter's heap while one file is edited again and again, as in an editor whose ESLint config has no types. */
export function benchEdits({ compilers, miss }: Settings): void {
  const columns = ["TypeScript", `after ${editsToWarmUp} edits`, `after ${edits}`];
  const row = table(`The linter's heap in a project of ${files} files, in MB`, columns);
  const compilerOptions = { ...strict, skipLibCheck: true, types: ["keyed-types", "keyed-types/dynamic-keys"] };
  const configs = [plugin.configs.recommended, { languageOptions: { parser } }];

  for (const version of compilers) {
    const directory = linkedProject(packageOf(version));
    writeFiles(directory, { "tsconfig.json": JSON.stringify({ compilerOptions }), "main.ts": editOf(0) });
    for (let index = 0; index < files; index++) writeFiles(directory, { [`module${index}.ts`]: moduleOf(index) });
    const linter = new Linter({ cwd: directory });

    function heapAfter(first: number, last: number): number {
      for (let edit = first; edit <= last; edit++) {
        const [report] = linter.verify(editOf(edit), configs, join(directory, "main.ts"));
        if (!report?.message.endsWith("may give undefined.")) throw new Error(`Edit ${edit}: ${report?.message}`);
      }
      return heapMb();
    }
    const early = heapAfter(1, editsToWarmUp);
    const late = heapAfter(editsToWarmUp + 1, edits);
    restart();
    row(version, early.toFixed(0), late.toFixed(0));
    if (late - early > mostGrowthMb) miss(`${edits} edits on ${version}: ${(late - early).toFixed(0)} MB more`);
  }
}
