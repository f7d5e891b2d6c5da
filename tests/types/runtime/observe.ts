import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import type { Diagnostic } from "../../../scripts/lib/compilation";
import { diagnose, strict, type Version } from "../../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../../scripts/lib/files";

/**
 * What every program may use. `see(value)` notes a value, `reach(value)` notes only that the place ran,
 * and `typed<T>(value)` gives a value a declared type without narrowing it to the value's own.
 */
const prelude = `
const s1 = Symbol(), s2 = Symbol(), fn = () => 0;
enum Color { Red = "red", Blue = "blue" }
enum Level { Low = 70, High = 71 }
const typed = <T>(value: unknown) => value as T;
const succeeds = (write: () => unknown) => { try { write(); return true as const; } catch { return typed<true>(false); } };`;

/** Node 20 has no `Object.groupBy`. */
const groupBy = `Object.groupBy ??= (items, keyOf) =>
  items.reduce((groups, item, at) => ((groups[keyOf(item, at)] ??= []).push(item), groups), Object.create(null));`;

const probes = `
declare function see<const T>(value: T): (seen: T) => void;
declare function reach<T>(value: T): (seen: [T] extends [never] ? never : true) => void;`;

/** Values that a type can name only by their declaration. */
const named = ["s1", "s2", "fn", "Color.Red", "Color.Blue", "Level.Low", "Level.High"];

/** Marks a line that the compiler may refuse, such as the read of a key that the type lacks. It then claims nothing. */
export const mayNotCompile = "/* may not compile */";

export interface Verdict {
  /** How many values the compiler has judged. */
  observations: number;
  contradictions: string[];
  /** Errors in the programs themselves. */
  errors: string[];
}

/** Runs programs, each a function body with at most one probe a line, and notes what each probe saw. */
export function run(programs: string[]) {
  const lines = [prelude, ...programs.map((body) => `(() => {\n${body}\n}).call(0);`)].join("\n").split("\n");
  const seen = lines.map(() => new Set<string>());
  const names = new Map<unknown, string>();
  const spell = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
    if (typeof value === "string" && value.startsWith("o.")) return value;
    if (typeof value === "function" && !names.has(value)) return "typed<Function>(0)";
    return names.get(value) ?? JSON.stringify(value) ?? "undefined";
  };
  const source = lines
    .map((line, index) => line.replace(/\b(see|reach)\(/, `$1(${index}, `))
    .join("\n")
    .replace(prelude, `${prelude}\n${groupBy}\nname([${named.join(", ")}]);`);
  runInNewContext(ts.transpile(source, { target: ts.ScriptTarget.ES2022 }), {
    name: (values: unknown[]) => values.forEach((value, index) => names.set(value, named[index] ?? "")),
    see: (line: number, value: unknown) => seen[line]?.add(spell(value)),
    reach: (line: number) => seen[line]?.add("true"),
  });
  return lines.map((text, index) => ({ text, seen: [...(seen[index] ?? [])] }));
}

/** Has the compiler confirm, in one compilation, that each value seen fits the type claimed for its place. */
export function judge(version: Version, declarations: string[], lines: ReturnType<typeof run>, options = {}): Verdict {
  // A probe becomes `see(claimed)(` with the value on the next line, so the line of an error tells which is at fault.
  const judged = lines.flatMap(({ text, seen }, origin) =>
    seen.length === 0
      ? [{ text, origin, isValue: false }]
      : seen.flatMap((value) => [
          { text: text.replace(/;$/, "("), origin, isValue: false },
          { text: `${value});`, origin, isValue: true },
        ]),
  );
  const directory = scratch();
  writeFiles(directory, { "main.ts": `${judged.map(({ text }) => text).join("\n")}\n${probes}\nexport {};` });
  const compilerOptions = { ...strict, lib: ["esnext"], skipLibCheck: true, ...options };
  const diagnostics = diagnose(version, directory, { compilerOptions, files: [...declarations, "main.ts"] });

  const placeOf = ({ file, line }: Diagnostic) => (file === join(directory, "main.ts") ? judged[line - 1] : undefined);
  const unjudged = new Set(
    diagnostics.map(placeOf).flatMap((place) => (place?.text.includes(mayNotCompile) ? place.origin : [])),
  );
  const [contradictions, errors]: [string[], string[]] = [[], []];
  for (const diagnostic of diagnostics) {
    const [place, { message }] = [placeOf(diagnostic), diagnostic];
    if (place && unjudged.has(place.origin)) continue;
    const upToThere = lines.slice(0, (place?.origin ?? -1) + 1).map(({ text }) => text);
    const program = upToThere.slice(upToThere.lastIndexOf("(() => {") + 1).join("\n");
    (place?.isValue ? contradictions : errors).push(`${message}\n${program}`);
  }
  const observations = judged.filter(({ isValue, origin }) => isValue && !unjudged.has(origin)).length;
  return { observations, contradictions, errors };
}
