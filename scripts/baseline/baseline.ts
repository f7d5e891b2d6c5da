import { join } from "node:path";
import ts from "typescript";
import { fileOf, given } from "../cross/lines";
import { strict } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { programOf } from "../lib/in-process";
import { nodesIn } from "../lib/nodes";
import { root } from "../lib/project";
import { setUps } from "../lib/set-ups";
import { sections, type Section } from "./probes";

export const baselineFile: string = join(root, "tests/types/baseline.txt");

/** For each section, its uses with the type that the compiler resolves after each `see(…)`, and with their errors. */
export function resolved(asked: Section[], pack: string[]): string[][] {
  const directory = scratch();
  const sources = Object.fromEntries(asked.map(([subject, uses], index) => [`${index}.ts`, fileOf(subject, uses)]));
  writeFiles(directory, { ...sources, "given.d.ts": `${given}\ndeclare function see(value: unknown): boolean;` });
  // Without that option, the order within a union would depend on all that was checked before.
  const compilerOptions = { ...strict, lib: ["esnext", "dom"], skipLibCheck: true, stableTypeOrdering: true };
  const program = programOf(directory, { compilerOptions, files: [...pack, "given.d.ts", ...Object.keys(sources)] });
  const checker = program.getTypeChecker();

  return asked.map(([{ key }, uses], index) => {
    const source = program.getSourceFile(join(directory, `${index}.ts`));
    if (!source) throw new Error(`${index}.ts was not read.`);
    const errors = program.getSemanticDiagnostics(source);
    return source.statements.slice(0, uses.length).map((statement, line) => {
      let shown = uses[line]?.code.replaceAll("KEY", key) ?? "";
      const probes = nodesIn(statement).filter(ts.isCallExpression);
      for (const call of probes.filter(({ expression }) => expression.getText() === "see")) {
        const [seen = call] = call.arguments;
        const type = checker.typeToString(checker.getTypeAtLocation(seen), undefined, ts.TypeFormatFlags.NoTruncation);
        shown = shown.replace(call.getText(), () => `${seen.getText()} /* ${type} */`);
      }
      const own = errors.filter(({ start = 0 }) => statement.pos <= start && start < statement.end);
      return [shown, ...own.map((error) => describe(error, source))].join("\n");
    });
  });
}

function describe({ code, start = 0, length = 0, messageText }: ts.Diagnostic, { text }: ts.SourceFile): string {
  const lines = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
  return `    TS${code} at \`${text.slice(start, start + length)}\`: ${lines.join("\n    ")}`;
}

/** The set-ups that are compared with the default entry, by the sign that starts their lines. */
const variants = { "+": "every add-on", "*": "plain arrays" } as const;

/** The types with the default entry. Below a line stands what each other set-up makes of it, if that differs. */
export function baseline(): string {
  const byDefault = resolved(sections, setUps.default);
  const others = Object.entries(variants).map(([sign, setUp]) => ({ sign, types: resolved(sections, setUps[setUp]) }));
  const parts = sections.map(([{ declaration }], section) => {
    const lines = (byDefault[section] ?? []).flatMap((line, index) => {
      const differing = others.filter(({ types }) => types[section]?.[index] !== line);
      return [line, ...differing.map(({ sign, types }) => `${sign} ${types[section]?.[index]}`)];
    });
    return [`=== ${declaration.split("\n").at(-1)}`, ...lines].join("\n");
  });
  const legend = Object.entries(variants).map(([sign, setUp]) => `A line with ${sign} is for ${setUp}.`);
  return `Written by \`npm run baseline\`. ${legend.join(" ")}\n\n${parts.join("\n\n")}\n`;
}
