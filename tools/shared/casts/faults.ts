import type ts from "typescript";
import { isSameType, textOfType, type Diagnostic, type Program, type Range, type Typed } from "../compiler";
import { isGivenUp, memoizedByPair, withBudget } from "../lib";
import type { Deletion } from "./deletion";
import { canStandFor } from "./lists";
import { rangeOf } from "./nodes";
import { surelyUses } from "./templates";
import { treeOf, type Trial } from "./trial";
import { mentioning, sharedNameOf, statementsChangedBy, valuesIn } from "./values";

// What speaks against a trial: a value whose type has changed, or a new error.

export interface Fault {
  file: string;
  /** An offset in the text as it is now. */
  at: number;
  /** Set if it is this deletion's own value that has changed. */
  deletion?: Deletion;
  /** Whether another trial has this fault too. */
  showsIn(trial: Trial): boolean;
}

/** A type that is missing or cannot be compared is not known to be the same. */
function holdsFor(a: Typed | undefined, b: Typed | undefined, test: (a: Typed, b: Typed) => boolean): boolean {
  try {
    return a !== undefined && b !== undefined && withBudget(() => test(a, b));
  } catch (error) {
    if (isGivenUp(error)) return false;
    throw error;
  }
}

/** The deletions whose value has another type than it had. A cast may have been the contextual type of its operand. */
export function changedOperands(before: Trial, after: Trial): Fault[] {
  const own = after.deletions.filter(({ file }) => before.project.files.has(file));
  return own.flatMap((deletion) => {
    const { file, range, value, model, use } = deletion;
    function showsIn(trial: Trial): boolean {
      if (!trial.deletions.includes(deletion)) return false;
      const [[own], [wanted]] = [trial.typesOf(file, [value]), before.typesOf(file, [model])];
      return !holdsFor(own, wanted, (a, b) => canStandFor(a, b, use));
    }
    return showsIn(after) ? [{ file, at: range[0], deletion, showsIn }] : [];
  });
}

/** How the compiler prints a union of pairs. */
const unionOfPairs = "] | [";

/**
 * The other values whose type has changed, in the statements that the deletions can reach. A pair of unions that has
 * become a union of pairs counts as the same type. But it narrows in other ways, so such a value is followed by its name.
 */
export function changedValues(before: Trial, after: Trial): Fault[] {
  const faults: Fault[] = [];
  const statements = new Map<ts.Node, string>();
  const followed = new Set<string>();
  for (const [file, { tree, deletions }] of after.changes) {
    if (!before.project.files.has(file)) continue;
    for (const statement of statementsChangedBy(tree, deletions)) statements.set(statement, file);
  }

  for (const [statement, file] of statements) {
    const values = valuesIn(statement);
    const ranges = values.map(rangeOf);
    const [old, now] = [before.typesOf(file, ranges), after.typesOf(file, ranges)];
    values.forEach((value, index) => {
      const range = ranges[index] as Range;
      const differs = (type: Typed | undefined): boolean => !holdsFor(old[index], type, isSameType);
      const showsIn = (trial: Trial): boolean => differs(trial.typesOf(file, [range])[0]);
      if (differs(now[index])) return void faults.push({ file, at: range[0], showsIn });

      const name = sharedNameOf(value);
      const [was = "", is = ""] = name ? [old[index], now[index]].map((type) => type && textOfType(type)) : [];
      if (!name || was === is || !is.includes(unionOfPairs) || followed.has(name)) return;
      followed.add(name);
      for (const other of before.project.files)
        for (const user of mentioning(treeOf(before.project, other), name)) statements.set(user, other);
    });
  }
  return faults;
}

/** What `tsc` reports for a file, or else for all. It lists no other error while there is one of syntax, but this does. */
export const errorsIn = memoizedByPair((program: Program, file: string | undefined): Diagnostic[] => {
  const { declaration, composite } = program.options();
  const inDeclarations = declaration || composite ? () => program.errorsOf("Declaration", file) : () => [];
  return [...program.errorsOf("Syntactic", file), ...program.errorsOf("Semantic", file), ...inDeclarations()];
});

/** The compiler takes a name for unused if only a template uses it. */
function isMistaken({ project, program }: Trial, { file, at, isUnused }: Diagnostic): boolean {
  const template = project.components.get(file)?.template;
  if (!isUnused || template === undefined) return false;
  // For an import without another name, the error is at the start of the statement.
  const [, name = ""] =
    /^(?:import\s+(?:type\s+)?(?:\{\s*(?:type\s+)?)?)?([\w$]+)/.exec(program.treeOf(file)?.text.slice(at) ?? "") ?? [];
  return surelyUses(template, name);
}

/** The errors in some files, or else in all, that were not at the same place before. */
export function newErrors(before: Trial, after: Trial, files: (string | undefined)[]): Fault[] {
  return files
    .flatMap((file) => errorsIn(after.program, file))
    .flatMap((error) => {
      const { file, code } = error;
      const edits = after.editsOf(file);
      const wasThere = (old: Diagnostic): boolean => old.code === code && edits.after(old.at) === error.at;
      if (errorsIn(before.program, file).some(wasThere) || isMistaken(after, error)) return [];
      const at = edits.before(error.at);
      const showsIn = (trial: Trial): boolean =>
        errorsIn(trial.program, file).some((each) => each.code === code && each.at === trial.editsOf(file).after(at));
      return [{ file, at, showsIn }];
    });
}
