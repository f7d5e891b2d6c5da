import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { restart } from "../../tools/eslint/projects/workspace";
import { configOf, copyOf } from "../corpus/packages";
import { writeFiles } from "../lib/files";
import { ruleConfig } from "../lib/lint";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import type { Settings } from "./measure";
import { median } from "./statistics";

const [name, file] = ["@apollo/federation-internals", "src/values.ts"];
const edits = 15;

/** Each is added to the file, with the number of reports that it must get. */
const casts: Record<string, [code: string, reports: number]> = {
  "a cast that is needed": ["Object.keys({ a: 1 }) as string[];", 0],
  "one that can go": ['Object.keys({ a: 1 }) as "a"[];', 1],
};

/** What `needless-cast` takes for one edit, as in an editor whose ESLint config has no types. */
export function benchCastEdits({ compilers }: Settings): void {
  const row = table(`One edit of ${file} in ${name}, in ms`, ["TypeScript", ...Object.keys(casts)]);
  const configs = [ruleConfig(plugin, "needless-cast"), { files: ["**/*.ts"], languageOptions: { parser } }];
  for (const version of compilers) {
    const directory = copyOf(name, version);
    writeFiles(directory, {
      "tsconfig.json": JSON.stringify({ ...configOf(name, setUps["plain arrays"]), include: ["src"] }),
    });
    const [linter, text] = [new Linter({ cwd: directory }), readFileSync(join(directory, file), "utf8")];

    function millisecondsOf(code: string, reports: number): number {
      const start = performance.now();
      const found = linter.verify(code, configs, join(directory, file)).filter(({ fix }) => fix);
      if (found.length !== reports) throw new Error(`${found.length} reports, not ${reports}`);
      return performance.now() - start;
    }
    const times = Object.values(casts).map(([cast, reports]) =>
      median(Array.from({ length: edits }, (_, edit) => millisecondsOf(`${text}\n${cast} // ${edit}`, reports))),
    );
    restart();
    row(version, ...times.map(Math.round));
  }
}
