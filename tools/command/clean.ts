import {
  candidatesIn,
  errorsIn,
  Finder,
  helperCallsIn,
  isSafeForTemplates,
  newErrors,
  settle,
  sift,
  treeOf,
  Trials,
  type Candidate,
  type Deletion,
  type Project,
  type Search,
} from "../shared/casts";
import { textsWithoutDynamicKeys } from "../shared/compiler";
import { NotChecked } from "../shared/lib";

// The work on one project: find its deletions, and check all of its files with them.

export interface Task {
  /** The files in which to look for deletions. */
  files: string[];
  /** What other projects delete in files that this one reads. */
  given: Deletion[];
  vetoed: Set<string>;
  withHelpers: boolean;
  tell(step: string): void;
}

export interface Cleaned {
  /** Those of `given` that this project cannot do without. */
  refused: Deletion[];
  casts: Deletion[];
  /** The calls of helpers, and the casts that can go only with them. */
  withHelpers: Deletion[];
  /** The casts of which it is not known whether they are needless. */
  unchecked: Candidate[];
  /** The files that have an error afterwards, if all were checked. */
  failing?: string[];
}

function helperCallsOf(project: Project, files: string[]): Deletion[] {
  const calls = helperCallsIn(project, files);
  return calls
    .filter(([call, deletion]) => isSafeForTemplates(project, call, deletion))
    .map(([, deletion]) => deletion);
}

export function clean(project: Project, { files, given, vetoed, withHelpers, tell }: Task): Cleaned {
  tell("looking for casts");
  const candidates = files.flatMap((file) => candidatesIn(file, treeOf(project, file)));
  const helperCalls = withHelpers && files.length > 0 ? helperCallsOf(project, files) : [];
  // With `dynamic-keys`, the `get` of any key may look safe. Only the lint rule knows which was checked.
  const scope = { candidates, takesWider: true, distrusted: textsWithoutDynamicKeys(project.program) };
  const trials = new Trials(project);
  const watched = new Set<string>();

  for (;;) {
    const finder = new Finder(project, scope);
    const search: Search = { trials, finder, watched, vetoed, tried: new Set() };
    const passed = sift(trials, [], given, watched);
    const withCasts = settle(search, passed);
    const all = helperCalls.length > 0 ? settle(search, withCasts, helperCalls) : withCasts;

    tell(`checking every file, with ${all.length} edits`);
    const last = all.length > 0 ? trials.of(all) : undefined;
    const faulty = last ? newErrors(trials.before, last, [undefined]).map(({ file }) => file) : [];
    if (faulty.length === 0) {
      const failing = last && errorsIn(last.program, undefined).map(({ file }) => file);
      trials.close();
      return {
        refused: given.filter((deletion) => !passed.includes(deletion)),
        casts: withCasts.slice(passed.length),
        withHelpers: all.slice(withCasts.length),
        unchecked: finder.unchecked(),
        failing,
      };
    }

    // The search starts again, and now looks into these files too.
    if (faulty.every((file) => watched.has(file)))
      throw new NotChecked(`the errors in ${faulty[0]} depend on the order in which files are checked`);
    for (const file of faulty) watched.add(file);
    tell("looking for the casts that other files need");
  }
}
