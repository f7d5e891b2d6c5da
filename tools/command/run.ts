import { changesOf, type Deletion } from "../shared/casts";
import { compilerFor, CompilerFailure, isSource, NoCompiler } from "../shared/compiler";
import { attempt, isFile, textOnDisk } from "../shared/lib";
import type { Config } from "../shared/projects/config-file";
import { clean, type Cleaned, type Task } from "./clean";
import { configsOf, type Configs } from "./configs";
import { itemsOf, savedText, type Findings, type ProjectFindings, type Rewrite } from "./findings";
import { Folder } from "./folder";
import { fileForReferences } from "./included";
import { isUsed, mayHaveWorkaround, Notes } from "./notes";
import { isOn, Opener, turnedOn, type Opened } from "./opened";
import type { Options } from "./options";
import { errorsOfTurningOn } from "./preview";
import { Stop } from "./stop";
import { Survey } from "./survey";

export interface Request extends Options {
  folder: string;
  /** The files that were saved during an earlier try. */
  changed: string[];
}

/** What is known of a project once it has been open. */
interface Visit {
  held: Set<string>;
  behindLinks: Set<string | undefined>;
  /** The files that it edits. Of several projects that check a file, the first does. */
  owned: string[];
  deletions: Deletion[];
  rewrites: Map<string, Rewrite>;
  /** The deletions of all projects with which it was last checked. Nothing if it has to be checked again. */
  checkedWith?: string;
  findings?: ProjectFindings;
  hasTemplates?: boolean;
}

/** Two rounds are usual, and a third if one project needs a cast of another. */
const mostRounds = 20;

const idsOf = (deletions: Deletion[]): string =>
  deletions
    .map(({ id }) => id)
    .sort()
    .join();

/** One run over all the projects. It writes nothing. */
class Run {
  private readonly folder: Folder;
  private readonly configs: Configs;
  readonly opener: Opener;
  private readonly notes = new Notes();
  private readonly visits = new Map<Config, Visit>();
  private readonly vetoed = new Set<string>();

  constructor(
    private readonly request: Request,
    private readonly tell: (step: string) => void,
  ) {
    this.folder = new Folder(request.folder, request.paths, request.changed);
    this.configs = configsOf(this.folder, request.projects);
    this.opener = new Opener(this.folder, this.configs);
  }

  /** Goes through the projects until each has passed with the deletions of all. */
  findings(): Findings {
    const { searched, others } = this.configs;
    for (const config of searched) this.naming(config, () => this.refuseUnreadable(config));
    for (let round = 0, isBusy = true; isBusy; round++) {
      if (round === mostRounds)
        throw new Stop("The tsconfigs do not agree on the casts that can go. Name fewer paths.");
      isBusy = false;
      for (const config of [...searched, ...others]) {
        if (!this.isDue(config)) continue;
        isBusy = true;
        this.visitOrNote(config);
      }
    }
    return this.summary();
  }

  private allDeletions(): Deletion[] {
    return [...this.visits.values()].flatMap(({ deletions }) => deletions).filter(({ id }) => !this.vetoed.has(id));
  }

  private deletionsIn({ held, behindLinks }: Visit): Deletion[] {
    return this.allDeletions().filter(({ file }) => held.has(file) || behindLinks.has(file));
  }

  private isDue(config: Config): boolean {
    const visit = this.visits.get(config);
    if (visit) return visit.checkedWith !== idsOf(this.deletionsIn(visit));
    return this.configs.searched.includes(config) || this.allDeletions().length > 0;
  }

  /** A config that the user has not asked about does not stop the run. */
  private visitOrNote(config: Config): void {
    try {
      this.naming(config, () => this.visit(config));
    } catch (error) {
      if (!(error instanceof Stop) || this.visits.has(config) || this.configs.searched.includes(config)) throw error;
      this.notes.add(
        "These tsconfigs cannot be loaded, so the edits were not checked under them",
        this.folder.nameOf(config.path),
      );
      this.visits.set(config, { ...emptyVisit(), checkedWith: "" });
    }
  }

  /** Puts the config and its compiler before the cause of a failure. */
  private naming(config: Config, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (![Stop, CompilerFailure, NoCompiler].some((kind) => error instanceof kind)) throw error;
      const version = attempt(() => `, with TypeScript ${compilerFor(config.path, { isOwnOnly: true }).version}`) ?? "";
      throw new Stop(`${this.folder.nameOf(config.path)}${version}: ${(error as Error).message.replace(/\.?$/, ".")}`);
    }
  }

  private refuseUnreadable({ unreadable }: Config): void {
    if (!unreadable) return;
    const fault = isFile(unreadable)
      ? "is no valid JSON, or extends itself. Mend it"
      : "does not exist. Install or generate it";
    throw new Stop(`${this.folder.nameOf(unreadable)} ${fault}, or name other tsconfigs with --project`);
  }

  private visit(config: Config): void {
    const name = this.folder.nameOf(config.path);
    this.tell(`${name}: loading`);
    this.refuseUnreadable(config);
    const project = this.opener.open(config);
    const survey = new Survey(project, this.folder, this.opener);
    const visit = this.visits.get(config) ?? this.firstVisit(project, survey);
    const others = this.deletionsIn(visit).filter((deletion) => !visit.deletions.includes(deletion));
    const given = others.filter(({ file }) => !visit.behindLinks.has(file));

    const cleaned = clean(project, this.taskFor(config, visit.owned, given));
    visit.deletions = this.deletionsToMake(cleaned);
    const rewrites = this.rewritesOf(project, [
      ...given.filter((each) => !cleaned.refused.includes(each)),
      ...visit.deletions,
    ]);
    visit.rewrites = new Map([...rewrites].filter(([file]) => visit.owned.includes(file)));
    if (isOn(project) && this.configs.searched.includes(config))
      visit.findings = this.findingsOf(project, survey, cleaned);

    // Under other options, other imports may go. This project has then checked another text than would be written.
    const written = new Map([...this.visits.values()].flatMap((each) => [...each.rewrites]));
    const isAsWritten = ({ file }: Deletion): boolean => written.get(file)?.after === rewrites.get(file)?.after;
    const objected = [...others.filter((each) => !given.includes(each)), ...cleaned.refused];
    const isCurrent = (each: Deletion): boolean =>
      ![...this.visits.values()].some(({ deletions }) =>
        deletions.some(({ id, file }) => file === each.file && this.vetoed.has(id)),
      );
    const vetoes = objected.length > 0 ? objected : given.filter((each) => isCurrent(each) && !isAsWritten(each));
    const why = isOn(project) ? "" : ", which does not load keyed-types,";
    for (const { id, file, range } of vetoes) {
      this.vetoed.add(id);
      const place = project.held.has(file) ? survey.spell(file, range[0]) : survey.nameOf(file);
      this.notes.add(`These stay, since ${name}${why} needs them`, place);
    }
    visit.checkedWith = idsOf(this.deletionsIn(visit));
    visit.hasTemplates = survey.hasTemplates(this.deletionsIn(visit));
  }

  private firstVisit(project: Opened, survey: Survey): Visit {
    const { config, held } = project;
    const visit: Visit = { ...emptyVisit(), held, behindLinks: survey.filesBehindLinks() };
    const files = this.configs.searched.includes(config) ? survey.editableFiles(this.notes) : undefined;
    const taken = new Set([...this.visits.values()].flatMap(({ owned }) => owned));
    if (files && isOn(project)) visit.owned = files.filter((file) => !taken.has(file) && !visit.behindLinks.has(file));
    else if (files && files.length > 0) visit.findings = this.preview(project, survey, files);
    this.visits.set(config, visit);
    return visit;
  }

  private taskFor(config: Config, files: string[], given: Deletion[]): Task {
    const { helpers, write } = this.request;
    const tell = (step: string): void => this.tell(`${this.folder.nameOf(config.path)}: ${step}`);
    return { files, given, vetoed: this.vetoed, withHelpers: helpers || !write, tell };
  }

  private deletionsToMake({ casts, withHelpers }: Cleaned): Deletion[] {
    return this.request.helpers ? [...casts, ...withHelpers] : casts;
  }

  private findingsOf(project: Opened, survey: Survey, cleaned: Cleaned): ProjectFindings {
    for (const { file, at } of cleaned.unchecked)
      this.notes.add(
        "These casts were not checked, since a type is unresolved or too large to compare",
        survey.spell(file, at),
      );
    const offered = this.request.helpers ? [] : itemsOf(project, cleaned.withHelpers, survey.nameOf);
    return {
      config: this.folder.nameOf(project.config.path),
      items: itemsOf(project, this.deletionsToMake(cleaned), survey.nameOf),
      helperCalls: offered.filter(({ helper }) => helper),
    };
  }

  /** What turning the pack on would bring. */
  private preview(off: Opened, survey: Survey, files: string[]): ProjectFindings {
    const on = turnedOn(off);
    const cleaned = clean(on, { ...this.taskFor(off.config, files, []), vetoed: new Set() });
    const newErrors = errorsOfTurningOn(off, on, cleaned).map(({ file, at, code, text }) => ({
      ...survey.placeAt(file, at),
      code,
      text,
    }));
    const file = fileForReferences(
      this.folder,
      off.config,
      files.map((each) => this.opener.fileOf(each)),
      this.configs.searched,
    );
    const findings = this.findingsOf(on, survey, cleaned);
    on.program.close();
    return { ...findings, off: { newErrors, fileForReferences: file && this.folder.nameOf(file) } };
  }

  private rewritesOf(project: Opened, deletions: Deletion[]): Map<string, Rewrite> {
    const rewrites = Array.from(changesOf(project, deletions), ([file, change]): [string, Rewrite] => {
      const before = savedText(project, file, change);
      return [file, { path: this.opener.fileOf(file), before, after: change.edits.applyTo(before) }];
    });
    return new Map(rewrites);
  }

  private summary(): Findings {
    const { folder, notes, opener, request } = this;
    const visits = [...this.visits.values()];
    const rewrites = visits.flatMap((visit) => [...visit.rewrites.values()]);
    const code = [...folder.filesNamed(/\.[cm]?[jt]sx?$/).filter(isSource), ...opener.componentFiles.keys()];

    const searched = this.configs.searched.flatMap((config) => this.visits.get(config) ?? []);
    for (const path of request.projects.length > 0 ? [] : code) {
      const file = opener.fileOf(path);
      const isWanted = !/jsx?$/.test(path) && folder.holds(file) && folder.isChosen(file);
      if (isWanted && !searched.some(({ held }) => held.has(path)) && mayHaveWorkaround(file))
        notes.add("Not looked at, since no tsconfig here includes them", folder.nameOf(file));
    }

    const helpers = new Map(
      this.allDeletions().flatMap(({ helper }) => (helper ? [[`${helper.file} ${helper.name}`, helper] as const] : [])),
    );
    const after = new Map(rewrites.map(({ path, after }) => [path, after]));
    const texts =
      helpers.size > 0
        ? code.map((path) => opener.fileOf(path)).map((file) => after.get(file) ?? textOnDisk(file) ?? "")
        : [];
    for (const { name, file } of helpers.values())
      if (!isUsed(name, texts))
        notes.add("No longer used after these edits", `\`${name}\` in ${folder.nameOf(opener.fileOf(file))}`);

    const ofTemplates =
      "The compiler does not see templates. After the edits, run your framework's own check, such as vue-tsc, svelte-check, astro check or ng build.";
    return {
      projects: visits.flatMap(({ findings }) => findings ?? []),
      rewrites,
      notes: [...notes.lines(), ...(visits.some(({ hasTemplates }) => hasTemplates) ? [ofTemplates] : [])],
    };
  }
}

function emptyVisit(): Visit {
  return { held: new Set(), behindLinks: new Set(), owned: [], deletions: [], rewrites: new Map() };
}

export function findingsOf(request: Request, tell: (step: string) => void): Findings {
  const run = new Run(request, tell);
  try {
    return run.findings();
  } finally {
    run.opener.close();
  }
}
