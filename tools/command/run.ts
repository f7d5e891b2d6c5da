import type { Deletion } from "../shared/casts";
import { compilerFor, CompilerFailure, NoCompiler } from "../shared/compiler";
import { attempt } from "../shared/lib";
import type { Config } from "../shared/projects/config-file";
import { clean, type Cleaned, type Task } from "./clean";
import { configsOf, refuseUnreadable, type Configs } from "./configs";
import type { Findings, ProjectFindings } from "./findings";
import { Folder } from "./folder";
import { fileForReferences } from "./included";
import { Ledger } from "./ledger";
import { Notes } from "./notes";
import { isOn, Opener, turnedOn, type Opened } from "./opened";
import type { Options } from "./options";
import { asksForPack, errorsOfTurningOn } from "./preview";
import { Stop } from "./stop";
import { filesOfNoProject, helpersLeftUnused } from "./summary";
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
  owned: string[];
  /** The state of its files' edits when it was last checked. */
  checkedWith?: string;
  findings?: ProjectFindings;
  hasTemplates?: boolean;
}

/** One round is usual, and a second if one project has edited a file of another. */
const mostRounds = 20;

const ofMissingPack =
  "These name keyed-types, but TypeScript does not find it. Install it there, or under Yarn's PnP use copies of its files";
const ofTemplates =
  "The compiler does not see templates. After the edits, run your framework's own check, such as vue-tsc, svelte-check, astro check or ng build.";

const reads =
  ({ held, behindLinks }: Visit) =>
  (file: string): boolean =>
    held.has(file) || behindLinks.has(file);

/** Goes through the projects until each has passed with the edits of all. It writes nothing. */
class Run {
  readonly opener: Opener;
  private readonly folder: Folder;
  private readonly configs: Configs;
  private readonly notes = new Notes();
  private readonly ledger = new Ledger();
  private readonly visits = new Map<Config, Visit>();

  constructor(
    private readonly request: Request,
    private readonly tell: (step: string) => void,
  ) {
    this.folder = new Folder(request.folder, request.paths, request.changed);
    this.configs = configsOf(this.folder, request.projects);
    this.opener = new Opener(this.folder, this.configs);
  }

  findings(): Findings {
    const { searched, others } = this.configs;
    for (const config of searched) this.naming(config, () => refuseUnreadable(this.folder, config));
    const all = [...searched, ...others];
    for (let round = 0; all.some((config) => this.isDue(config)); round++) {
      if (round === mostRounds)
        throw new Stop("The tsconfigs do not agree on the casts that can go. Name fewer paths.");
      for (const config of all) if (this.isDue(config)) this.visitOrNote(config);
    }
    return this.summary();
  }

  private isSearched(config: Config): boolean {
    return this.configs.searched.includes(config);
  }

  private isDue(config: Config): boolean {
    const visit = this.visits.get(config);
    if (visit) return visit.checkedWith !== this.ledger.stateOf(reads(visit));
    return this.isSearched(config) || this.ledger.deletionsIn().length > 0;
  }

  /** A config that the user has not asked about does not stop the run by failing to load. */
  private visitOrNote(config: Config): void {
    try {
      this.naming(config, () => this.visit(config));
    } catch (error) {
      if (!(error instanceof Stop) || this.visits.has(config) || this.isSearched(config)) throw error;
      this.notes.add(
        "These tsconfigs cannot be loaded, so the edits were not checked under them",
        this.folder.nameOf(config.path),
      );
      this.visits.set(config, { held: new Set(), behindLinks: new Set(), owned: [], checkedWith: "" });
    }
  }

  /** "tsconfig.json, with TypeScript 6.0.3" */
  private titleOf({ path }: Config): string {
    const version = attempt(() => compilerFor(path, { isOwnOnly: true }).version);
    return this.folder.nameOf(path) + (version ? `, with TypeScript ${version}` : "");
  }

  /** Puts the config and its compiler before the cause of a failure. */
  private naming(config: Config, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (![Stop, CompilerFailure, NoCompiler].some((kind) => error instanceof kind)) throw error;
      throw new Stop(`${this.titleOf(config)}: ${(error as Error).message.replace(/\.?$/, ".")}`);
    }
  }

  private visit(config: Config): void {
    const { ledger } = this;
    this.tell(`${this.titleOf(config)}: loading`);
    refuseUnreadable(this.folder, config);
    const project = this.opener.open(config);
    const survey = new Survey(project, this.folder, this.opener);
    const visit = this.visits.get(config) ?? this.firstVisit(project, survey);
    const { owned, behindLinks } = visit;

    const given = ledger.deletionsIn((file) => project.held.has(file) && !owned.includes(file));
    const cleaned = clean(project, this.taskFor(config, owned, given, ledger.vetoed));
    const own = this.deletionsToMake(cleaned);
    const rewrites = survey.rewritesOf([...given, ...own]);
    ledger.record(owned, own, rewrites);
    if (isOn(project) && this.isSearched(config)) visit.findings = this.findingsOf(project, survey, cleaned);

    // Under other options, other imports may go. This project has then checked another text than would be written.
    const hasOtherText = ({ file }: Deletion): boolean => {
      const written = ledger.rewriteOf(file);
      return written !== undefined && written.after !== rewrites.get(file)?.after;
    };
    const unseen = ledger.deletionsIn((file) => behindLinks.has(file));
    const why = isOn(project) ? "" : ", which does not load keyed-types,";
    for (const deletion of [...unseen, ...cleaned.refused, ...given.filter(hasOtherText)]) {
      ledger.veto(deletion);
      const { file, range } = deletion;
      const place = project.held.has(file) ? survey.spell(file, range[0]) : survey.nameOf(file);
      this.notes.add(`These stay, since ${this.folder.nameOf(config.path)}${why} needs them`, place);
    }
    visit.checkedWith = ledger.stateOf(reads(visit));
    visit.hasTemplates = ledger.deletionsIn(reads(visit)).length > 0 && survey.hasTemplates();
  }

  private firstVisit(project: Opened, survey: Survey): Visit {
    const { config, held } = project;
    const behindLinks = survey.filesBehindLinks();
    const files = this.isSearched(config) ? survey.editableFiles(this.notes, behindLinks) : [];
    const visit: Visit = { held, behindLinks, owned: isOn(project) ? this.ledger.claim(files) : [] };
    if (!isOn(project) && files.length > 0) visit.findings = this.preview(project, survey, files);
    this.visits.set(config, visit);
    return visit;
  }

  /** A preview also says what `--helpers` would add. */
  private taskFor(config: Config, files: string[], given: Deletion[], vetoed: Set<string>): Task {
    const { helpers, write } = this.request;
    const title = this.titleOf(config);
    return { files, given, vetoed, withHelpers: helpers || !write, tell: (step) => this.tell(`${title}: ${step}`) };
  }

  private deletionsToMake({ casts, withHelpers }: Cleaned): Deletion[] {
    return this.request.helpers ? [...casts, ...withHelpers] : casts;
  }

  private findingsOf({ config }: Opened, survey: Survey, cleaned: Cleaned): ProjectFindings {
    for (const { file, at } of cleaned.unchecked)
      this.notes.add(
        "These casts were not checked, since a type is unresolved or too large to compare",
        survey.spell(file, at),
      );
    const offered = this.request.helpers ? [] : survey.itemsOf(cleaned.withHelpers);
    return {
      config: this.folder.nameOf(config.path),
      items: survey.itemsOf(this.deletionsToMake(cleaned)),
      helperCalls: offered.filter(({ helper }) => helper),
    };
  }

  /** What turning the pack on would bring. */
  private preview(off: Opened, survey: Survey, files: string[]): ProjectFindings {
    const { folder, opener, configs } = this;
    if (asksForPack(off)) this.notes.add(ofMissingPack, folder.nameOf(off.config.path));
    const on = turnedOn(off);
    const cleaned = clean(on, this.taskFor(off.config, files, [], new Set()));
    const errors = errorsOfTurningOn(off, on, cleaned);
    on.program.close();
    const newErrors = errors.map(({ file, at, code, text }) => ({ ...survey.placeAt(file, at), code, text }));
    const file = fileForReferences(
      folder,
      off.config,
      files.map((each) => opener.fileOf(each)),
      configs.searched,
    );
    return { ...this.findingsOf(off, survey, cleaned), off: { newErrors, fileForReferences: folder.nameOf(file) } };
  }

  private summary(): Findings {
    const { folder, opener, notes, ledger } = this;
    const visits = [...this.visits.values()];
    const held = this.configs.searched.flatMap((config) => this.visits.get(config)?.held ?? []);
    for (const file of this.request.projects.length > 0 ? [] : filesOfNoProject(folder, opener, held))
      notes.add("Not looked at, since no tsconfig here includes them", file);
    for (const helper of helpersLeftUnused(folder, opener, ledger.deletionsIn(), ledger.rewrites()))
      notes.add("No longer used after these edits", helper);
    return {
      projects: visits.flatMap(({ findings }) => findings ?? []),
      rewrites: ledger.rewrites(),
      notes: [...notes.lines(), ...(visits.some(({ hasTemplates }) => hasTemplates) ? [ofTemplates] : [])],
    };
  }
}

export function findingsOf(request: Request, tell: (step: string) => void): Findings {
  const run = new Run(request, tell);
  try {
    return run.findings();
  } finally {
    run.opener.close();
  }
}
