import type { Findings, Item, Place, ProjectFindings } from "./findings";

// The lines that the command prints.

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const ofKind = (items: Item[], wanted: Item["kind"]): Item[] => items.filter(({ kind }) => kind === wanted);
const byPlace = (a: Place, b: Place): number => a.file.localeCompare(b.file) || a.line - b.line;

/** "22 casts in 14 files" */
function castsAmong(items: Item[]): string {
  const casts = ofKind(items, "cast");
  return `${counted(casts.length, "cast")} in ${counted(new Set(casts.map(({ file }) => file)).size, "file")}`;
}

/** "9 calls of `keysOf`" */
function callsAmong(items: Item[]): string {
  const calls = ofKind(items, "helper");
  const names = [...new Set(calls.map(({ helper }) => `\`${helper}\``))].sort();
  return `${counted(calls.length, "call")} of ${new Intl.ListFormat("en-GB").format(names)}`;
}

function listOf(items: Item[]): string[] {
  return items.toSorted(byPlace).map(({ file, line, code }) => `${file}:${line}: ${code}`);
}

/** "22 casts in 14 files can go. With --helpers, 9 calls of `keysOf` can too." */
function gainOf({ items, helperCalls }: ProjectFindings, can: "can" | "could"): string {
  const hasCasts = ofKind(items, "cast").length > 0;
  const casts = hasCasts ? `${castsAmong(items)} ${can} go.` : `no cast ${can} go.`;
  const too = hasCasts ? " too" : "";
  if (ofKind(items, "helper").length > 0) return `${casts} ${callsAmong(items)} ${can}${too}.`;
  return helperCalls.length > 0 ? `${casts} With --helpers, ${callsAmong(helperCalls)} ${can}${too}.` : casts;
}

/** A project that is off, and that the pack would not change, gets no word. */
function linesOfProjectThatIsOff(project: ProjectFindings): string[] {
  const { config, items, helperCalls, off: { newErrors = [], fileForReferences = "" } = {} } = project;
  if (items.length + helperCalls.length + newErrors.length === 0) return [];
  const errors = newErrors.length > 0 ? counted(newErrors.length, "new error") : "no new error";
  return [
    ...newErrors
      .toSorted(byPlace)
      .map(({ file, line, code, text }) => `${file}:${line}: new error TS${code}: ${text.split("\n")[0]}`),
    `${config}: keyed-types is off. With it, ${gainOf(project, "could")} It would give ${errors}.`,
    `To turn it on, put these two lines at the top of ${fileForReferences}:`,
    '  /// <reference types="keyed-types" />',
    '  /// <reference types="keyed-types/plain-arrays" />',
  ];
}

export const isOnAnywhere = ({ projects }: Findings): boolean => projects.some(({ off }) => !off);

/** All but the last line. */
export function linesOf({ projects, notes }: Findings, isWritten: boolean): string[] {
  const on = projects.filter(({ off }) => !off);
  const listed = new Set<string>();
  /** A file that several projects have is listed once, as the first that is on has it. */
  function notYetListed({ items }: ProjectFindings): Item[] {
    const fresh = items.filter(({ file }) => !listed.has(file));
    for (const { file } of fresh) listed.add(file);
    return fresh;
  }
  const off = projects.filter((project) => project.off);
  return [
    ...listOf(on.flatMap(notYetListed)),
    ...off.flatMap((project) => [...listOf(notYetListed(project)), ...linesOfProjectThatIsOff(project)]),
    ...notes,
    ...(isWritten ? [] : on.map((project) => `${project.config}: ${gainOf(project, "can")}`)),
  ];
}

export function lastLineOfPreview(findings: Findings): string {
  const { projects, rewrites } = findings;
  if (rewrites.length > 0) return "Nothing was changed. Run again with --write.";
  if (isOnAnywhere(findings) || projects.flatMap(linesOfProjectThatIsOff).length > 0) return "Nothing was changed.";
  return "keyed-types is off. With it, no cast could go, and it would give no new error. Nothing was changed.";
}

export function lastLineOfWrite({ projects }: Findings): string {
  const items = projects.flatMap(({ items, off }) => (off ? [] : items));
  if (items.length === 0) return "No cast can go. Nothing was changed.";
  const has = (kind: Item["kind"]): boolean => ofKind(items, kind).length > 0;
  const edits = [has("cast") && `deleted ${castsAmong(items)}`, has("helper") && `replaced ${callsAmong(items)}`];
  const done = edits.filter(Boolean).join(", ");
  const imports = `${has("helper") ? "deleted " : ""}${counted(ofKind(items, "import").length, "import")}`;
  const rest = has("import") ? `, and ${imports} that only they used` : "";
  return `${done.charAt(0).toUpperCase()}${done.slice(1)}${rest}. No new type error.`;
}
