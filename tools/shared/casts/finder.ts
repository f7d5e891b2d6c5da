import type ts from "typescript";
import type { Texts } from "../compiler";
import { castsOf, deletionOf, isOnKeyedResult, type Candidate } from "./candidates";
import type { Deletion, Project } from "./deletion";
import { hasPairs } from "./lists";
import { getsWiderValuePast, verdictsIn, type Doubt, type Verdict } from "./needless";
import { mayReachTemplate } from "./templates";
import { Trial } from "./trial";

/** Which casts to look at. */
export interface Scope {
  candidates: Candidate[];
  /** Whether a cast may go that gets a wider value past `includes` or `has`. */
  takesWider: boolean;
  /** The texts that turn off a part of the pack, if no cast may go that only this part makes needless. */
  distrusted?: Texts;
}

/** Pairs can break code although their type is the same, and no trial would show that in a template. */
export function isSafeForTemplates(project: Project, node: ts.Node, { file, use }: Deletion): boolean {
  const { program } = project;
  if (use === "parts" || !mayReachTemplate(project, file, node)) return true;
  return !program.typesAt([node]).some((type) => hasPairs({ program, type }));
}

/** Finds the casts that are needless because of the pack. Each deletion may make further casts so. */
export class Finder {
  /** The latest verdict with the pack on each candidate. */
  private readonly verdicts = new Map<Candidate, Verdict>();
  private judgedAfter: Deletion[] = [];
  /** The candidates behind the deletions that were given out. */
  private readonly sources = new Map<string, Candidate>();

  constructor(
    private readonly project: Project,
    private readonly scope: Scope,
  ) {}

  /** The deletions that are worth a trial after those of `trial`. Several may be for one row of casts. */
  after(trial: Trial): Deletion[] {
    const gone = new Set(trial.deletions.flatMap((deletion) => this.castsOf(deletion)));
    const open = this.scope.candidates.filter((candidate) => !castsOf(candidate).some((cast) => gone.has(cast)));
    // A trial that has passed has other types only in the files that it changes.
    const last = new Set(this.judgedAfter);
    const touched = new Set([...trial.deletions.filter((each) => !last.delete(each)), ...last].map(({ file }) => file));
    this.judge(
      trial,
      open.filter((candidate) => !this.verdicts.has(candidate) || touched.has(candidate.file)),
    );
    this.judgedAfter = trial.deletions;

    const needless = open.filter((candidate) => this.verdicts.get(candidate) === "needless");
    const others = this.scope.takesWider ? open.filter((candidate) => this.verdicts.get(candidate) !== "needless") : [];
    const bare = new Trial(this.project, trial.deletions, this.project.withoutPack);
    // A needless cast on the result of `Object.keys` and its kin is ours in any case.
    const withoutPack = verdictsIn(
      bare,
      needless.filter((each) => !isOnKeyedResult(this.project.program, each)),
    );
    const ours = new Set(needless.filter((each) => withoutPack.get(each) !== "needless"));
    const wider = new Set(others.filter((each) => getsWiderValuePast(trial, bare, each)));
    bare.close();

    return open
      .filter((candidate) => ours.has(candidate) || wider.has(candidate))
      .flatMap((candidate) => {
        const deletion = deletionOf(candidate, wider.has(candidate));
        this.sources.set(deletion.id, candidate);
        return isSafeForTemplates(this.project, candidate.cast, deletion) ? deletion : [];
      });
  }

  /** The candidates of which it is not known whether they are needless. */
  unchecked(): [Candidate, Doubt][] {
    return [...this.verdicts].filter(
      (entry): entry is [Candidate, Doubt] => entry[1] !== "needless" && entry[1] !== "needed",
    );
  }

  /** The casts that a deletion of this finder takes away. */
  castsOf({ id }: Deletion): ts.Node[] {
    const candidate = this.sources.get(id);
    return candidate ? castsOf(candidate) : [];
  }

  private judge(trial: Trial, candidates: Candidate[]): void {
    const { distrusted = {} } = this.scope;
    const view = Object.keys(distrusted).length > 0 ? new Trial(this.project, trial.deletions, distrusted) : trial;
    for (const [candidate, verdict] of verdictsIn(view, candidates)) this.verdicts.set(candidate, verdict);
    if (view !== trial) view.close();
  }
}
