import {
  candidatesIn,
  helperCallsIn,
  isOnVariableGet,
  isSafeForTemplates,
  Search,
  treeOf,
  type Deletion,
  type Project,
  type Unchecked,
} from "../shared/casts";
import { textsWithoutDynamicKeys } from "../shared/compiler";

// The work on one project: find its deletions, and check all of its files with them.

export interface Task {
  /** The files in which to look for deletions. */
  files: string[];
  /** What other projects delete in files that this one reads. */
  given: Deletion[];
  vetoed: Set<string>;
  withHelpers: boolean;
  tell: (step: string) => void;
}

export interface Cleaned {
  /** Those of `given` that this project cannot do without. */
  refused: Deletion[];
  casts: Deletion[];
  /** The calls of helpers, and the casts that can go only with them. */
  withHelpers: Deletion[];
  /** The casts of which it is not known whether they are needless. */
  unchecked: Unchecked[];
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
  const candidates = files
    .flatMap((file) => candidatesIn(file, treeOf(project, file)))
    .filter((each) => !isOnVariableGet(each));
  const helperCalls = withHelpers && files.length > 0 ? helperCallsOf(project, files) : [];
  // Nor may a cast go that only `dynamic-keys` makes needless, as on a variable that holds such a `get`.
  const scope = { candidates, takesWider: true, distrusted: textsWithoutDynamicKeys(project.program) };
  const search = new Search(project, scope, new Set(vetoed));
  search.try(given);

  const isHelperCall = (deletion: Deletion): boolean => helperCalls.includes(deletion);
  do {
    search.deleteCasts();
    if (!search.deletions.some(isHelperCall) && search.try(helperCalls)) search.deleteCasts();
    tell(`checking every file, with ${search.deletions.length} edits`);
  } while (!search.checkAll());

  const { deletions } = search;
  const own = deletions.filter((deletion) => !given.includes(deletion));
  const firstCall = own.some(isHelperCall) ? own.findIndex(isHelperCall) : own.length;
  const failing = deletions.length > 0 ? search.failingFiles() : undefined;
  search.close();
  return {
    refused: given.filter((deletion) => !deletions.includes(deletion)),
    casts: own.slice(0, firstCall),
    withHelpers: own.slice(firstCall),
    unchecked: search.unchecked(),
    failing,
  };
}
