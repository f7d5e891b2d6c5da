import type ts from "typescript";
import {
  isSameType,
  sortedTextOf,
  textOfType,
  type Diagnostic,
  type Program,
  type Range,
  type Typed,
} from "../compiler";
import { getOrInsert, memoized, withinBudget } from "../lib";
import type { Deletion } from "./deletion";
import { canStandFor } from "./lists";
import { rangeOf } from "./nodes";
import { surelyUses } from "./templates";
import { treeOf, type Change, type Trial } from "./trial";
import { statementsChangedBy, usersOf, valuesIn } from "./values";

// What speaks against a trial: a value whose type has changed, or a new error.

export interface Fault {
  /** The file that was being checked, unless all were. The place may be in another, to which a value was followed. */
  origin?: string;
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
  return (
    a !== undefined &&
    b !== undefined &&
    withinBudget(
      () => test(a, b),
      () => false,
    )
  );
}

/** The deletions whose value has another type than it had. A cast may have been the contextual type of its operand. */
function changedOperands(before: Trial, after: Trial, { deletions }: Change): Fault[] {
  return deletions.flatMap((deletion) => {
    const { file, range, value, model, use } = deletion;
    function showsIn(trial: Trial): boolean {
      if (!trial.deletions.includes(deletion)) return false;
      const [[own], [wanted]] = [trial.typesOf(file, [value]), before.typesOf(file, [model])];
      return !holdsFor(own, wanted, (a, b) => canStandFor(a, b, use));
    }
    return showsIn(after) ? [{ origin: file, file, at: range[0], deletion, showsIn }] : [];
  });
}

/** A pair of unions that has become a union of pairs counts as the same type. But it narrows in other ways. */
function hasOtherPairs(old: Typed, now: Typed): boolean {
  return textOfType(now).includes("] | [") && sortedTextOf(old) !== sortedTextOf(now);
}

/** The other values whose type has changed in a statement, and the files in which values with other pairs may be used. */
function compare(before: Trial, after: Trial, file: string, statement: ts.Node): { changed: Range[]; users: string[] } {
  const values = valuesIn(statement);
  const ranges = values.map(rangeOf);
  const [olds, nows] = [before.typesOf(file, ranges), after.typesOf(file, ranges)];
  const withOtherPairs = values.filter((_, index) => holdsFor(olds[index], nows[index], hasOtherPairs));
  return {
    changed: ranges.filter((_, index) => !holdsFor(olds[index], nows[index], isSameType)),
    users: withOtherPairs.flatMap((value) => usersOf(before.project, file, value)),
  };
}

/** Several files may lead to one statement. */
const comparisonsOf = memoized(() => new Map<ts.Node, ReturnType<typeof compare>>());

/** The values whose type has changed, in the statements that a file's deletions reach. */
function changedValues(before: Trial, after: Trial, origin: string, { tree, deletions }: Change): Fault[] {
  const faults: Fault[] = [];
  const statements = new Map(statementsChangedBy(tree, deletions).map((statement) => [statement, origin]));
  // The loop goes on over the statements that it adds.
  for (const [statement, file] of statements) {
    const { changed, users } = getOrInsert(comparisonsOf(after), statement, () =>
      compare(before, after, file, statement),
    );
    for (const user of users)
      for (const each of Array.from(treeOf(before.project, user).statements)) statements.set(each, user);
    // A value in another file may have been reached from several, of which only one holds the cause.
    const isReached = (trial: Trial): boolean => file !== origin || trial.changes.has(origin);
    for (const range of changed) {
      const typeIn = (trial: Trial): Typed | undefined => trial.typesOf(file, [range])[0];
      const showsIn = (trial: Trial): boolean =>
        isReached(trial) && !holdsFor(typeIn(before), typeIn(trial), isSameType);
      faults.push({ origin, file, at: range[0], showsIn });
    }
  }
  return faults;
}

const errorsByFile = memoized(() => new Map<string | undefined, Diagnostic[]>());

/** What `tsc` reports for a file, or else for all. It lists no other error while there is one of syntax, but this does. */
export function errorsIn(program: Program, file: string | undefined): Diagnostic[] {
  const known = errorsByFile(program);
  return getOrInsert(
    known,
    file,
    () => known.get(undefined)?.filter((error) => error.file === file) ?? askFor(program, file),
  );
}

function askFor(program: Program, file: string | undefined): Diagnostic[] {
  const { declaration, composite } = program.options();
  const errors = [...program.errorsOf("Syntactic", file), ...program.errorsOf("Semantic", file)];
  return declaration || composite ? [...errors, ...program.errorsOf("Declaration", file)] : errors;
}

/** For an import without another name, the compiler's error is at the start of the statement. */
const unusedName = /^(?:import\s+(?:type\s+)?(?:\{\s*(?:type\s+)?)?)?([\w$]+)/;

/** The compiler takes a name for unused if only a template uses it. */
function isMistaken({ project, program }: Trial, { file, at, isUnused }: Diagnostic): boolean {
  const template = project.components.get(file)?.template ?? "";
  const [, name] = unusedName.exec(program.treeOf(file)?.text.slice(at) ?? "") ?? [];
  return isUnused && name !== undefined && surelyUses(template, name);
}

/** The errors in a file, or else in all, that were not at the same place before. */
export function newErrors(before: Trial, after: Trial, checked?: string): Fault[] {
  return errorsIn(after.program, checked).flatMap((error) => {
    const { file, code } = error;
    const edits = after.editsOf(file);
    const wasThere = (old: Diagnostic): boolean => old.code === code && edits.after(old.at) === error.at;
    if (errorsIn(before.program, file).some(wasThere) || isMistaken(after, error)) return [];
    const at = edits.before(error.at);
    const showsIn = (trial: Trial): boolean =>
      errorsIn(trial.program, checked).some(
        (each) => each.file === file && each.code === code && each.at === trial.editsOf(file).after(at),
      );
    return [{ origin: checked, file, at, showsIn }];
  });
}

/** A changed type often causes further faults. So each kind counts only if the file has none of the kind before. */
export function faultsIn(before: Trial, after: Trial, file: string | undefined): Fault[] {
  // The errors are asked for first. Whether two types depend on each other can turn on which the compiler meets first.
  const errors = newErrors(before, after, file);
  // The types in a project that this one refers to are that project's affair.
  const change = file && before.project.files.has(file) ? after.changes.get(file) : undefined;
  if (!file || !change) return errors;
  const operands = changedOperands(before, after, change);
  if (operands.length > 0) return operands;
  const values = changedValues(before, after, file, change);
  return values.length > 0 ? values : errors;
}
