import type { Deletion } from "../shared/casts";
import { isSource } from "../shared/compiler";
import { textOnDisk } from "../shared/lib";
import type { Rewrite } from "./findings";
import type { Folder } from "./folder";
import { mayHaveWorkaround } from "./notes";
import type { Opener } from "./opened";

// What can be said only once every project has been looked at.

/** The paths under which a compiler would read the code of the repository. */
function codeIn(folder: Folder, opener: Opener): string[] {
  return [...folder.filesNamed(/\.[cm]?[jt]sx?$/).filter(isSource), ...opener.componentFiles.keys()];
}

/** The files that may have a workaround, and that no project has read. */
export function filesOfNoProject(folder: Folder, opener: Opener, held: Set<string>[]): string[] {
  return codeIn(folder, opener)
    .filter((path) => !/jsx?$/.test(path) && !held.some((files) => files.has(path)))
    .map((path) => opener.fileOf(path))
    .filter((file) => folder.holds(file) && folder.isChosen(file) && mayHaveWorkaround(file))
    .map((file) => folder.nameOf(file));
}

/** Whether a text uses a helper, other than to declare it, to name it in a comment or to export it under its own name. */
function uses(text: string, helper: string): boolean {
  const name = `(?<![\\w$])${helper.replaceAll("$", "\\$")}(?![\\w$])`;
  if (!text.includes(helper)) return false;
  const idle = new RegExp(
    `^[ \\t]*(/\\*[^]*?(\\*/|$(?![^]))|//.*|export \\{[^{}]*\\})|\\b(const|function) ${name}`,
    "gm",
  );
  return new RegExp(`${name} as `).test(text) || new RegExp(name).test(text.replace(idle, ""));
}

/** The helpers of which these edits replace the last call in the repository. */
export function helpersLeftUnused(
  folder: Folder,
  opener: Opener,
  deletions: Deletion[],
  rewrites: Rewrite[],
): string[] {
  const helpers = deletions.flatMap(({ helper }) => helper ?? []);
  if (helpers.length === 0) return [];
  const edited = new Map(rewrites.map(({ path, after }) => [path, after]));
  const files = [...codeIn(folder, opener).map((path) => opener.fileOf(path)), ...folder.filesNamed(/\.html$/)];
  const texts = files.map((file) => edited.get(file) ?? textOnDisk(file) ?? "");
  const unused = [...new Set(helpers.map(({ name }) => name))].filter(
    (name) => !texts.some((text) => uses(text, name)),
  );
  return helpers
    .filter(({ name }) => unused.includes(name))
    .map(({ name, file }) => `\`${name}\` in ${folder.nameOf(opener.fileOf(file))}`);
}
