// Runs each case by itself. Then removes one condition of the engine at a time, and some case must fail, or ask the
// compiler more than it did.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { after, casesOf } from "./cases/case";
import { groups } from "./cases/groups";
import { guardedElsewhere } from "./guarded-conditions";
import { filesOf } from "./lay-out";
import { hook, instrument } from "./mutants";
import { watched } from "./watched-program";

const directory = linkedProject("typescript");
const mutants = instrument(join(directory, "node_modules/keyed-types"));
const cases = Object.values(groups).flatMap((group, index) =>
  casesOf(group).map((each) => {
    const home = join(directory, `${index}-${each.folder}`);
    writeFiles(home, filesOf(group, [each]));
    return { ...each, home };
  }),
);
writeFiles(directory, { "blank/tsconfig.json": JSON.stringify({ extends: join(cases[0]!.home, "tsconfig.json") }) });

let removed: number | undefined;
let steps = 0;
/** The mutants that would have changed the latest run. */
const met = new Set<number>();
Object.assign(globalThis, {
  [hook](index: number, given: unknown) {
    const { value } = mutants[index]!;
    if (++steps > 2e6) throw new Error("This mutant never ends.");
    if (Boolean(given) === value) return given;
    met.add(index);
    return index === removed ? value : given;
  },
});

const load = (path: string): unknown =>
  createRequire(join(directory, "a.js"))(join(directory, `node_modules/keyed-types/dist/${path}.js`));
const { clean } = load("command/clean") as typeof import("../../tools/command/clean");
const { configsOf } = load("command/configs") as typeof import("../../tools/command/configs");
const { Folder } = load("command/folder") as typeof import("../../tools/command/folder");
const { Opener } = load("command/opened") as typeof import("../../tools/command/opened");
const { Survey } = load("command/survey") as typeof import("../../tools/command/survey");

const folder = new Folder(directory, [], []);
const configs = configsOf(folder, []);
const opener = new Opener(folder, configs);
const configIn = (home: string) => configs.searched.find(({ path }) => path === join(home, "tsconfig.json"))!;

/** What is wrong with the run of one case, and how much it has asked. */
function run({
  home,
  folder: own,
  files,
  unchecked = [],
  mostPrograms = 20,
  failsInWholeCheck,
}: (typeof cases)[number]) {
  // Answers are remembered under a tree, so each run needs new ones.
  opener.open(configIn(join(directory, "blank")));
  const opened = opener.open(configIn(home));
  const work = { programs: 0, open: 0, questions: 0 };
  const project = { ...opened, program: watched(opened.program, work, failsInWholeCheck) };
  const survey = new Survey(project, folder, opener);
  steps = 0;
  const cleaned = clean(project, {
    files: [...project.files],
    given: [],
    vetoed: new Set(),
    withHelpers: true,
    tell() {},
  });

  const rewrites = [...survey.rewritesOf([...cleaned.casts, ...cleaned.withHelpers]).values()];
  const texts = files.map(([name, text]) => rewrites.find(({ path }) => path === join(home, own, name))?.after ?? text);
  const lines = cleaned.unchecked.map(({ file, at, why }) => `${survey.placeAt(file, at).line} ${why}`);
  const faults = [
    ...(isDeepStrictEqual(
      texts,
      files.map(([, text]) => after(text)),
    )
      ? []
      : [texts]),
    ...(isDeepStrictEqual(lines, unchecked) ? [] : [{ unchecked: lines }]),
    ...(work.programs <= mostPrograms && work.open === 0 ? [] : [work]),
  ];
  return { faults, work };
}

const runs = cases.map((each) => {
  met.clear();
  return { each, ...run(each), met: new Set(met) };
});

test("each case holds by itself, with no more programs than it names", () => {
  assert.deepEqual(
    runs.filter(({ faults }) => faults.length > 0).map(({ each, faults }) => JSON.stringify([each.name, ...faults])),
    [],
  );
});

function fails({ each, work: before }: (typeof runs)[number]) {
  try {
    const { faults, work } = run(each);
    return faults.length > 0 || work.programs > before.programs || work.questions > before.questions;
  } catch {
    return true;
  }
}

/** Conditions that stand together tend to fail the same case, so the one that failed last goes first. */
function survives(index: number) {
  removed = index;
  const failing = runs.findIndex((each) => each.met.has(index) && each.faults.length === 0 && fails(each));
  if (failing > 0) runs.unshift(...runs.splice(failing, 1));
  return failing < 0 && mutants[index]!.compiles();
}

test("every condition that is left to another test exists", () => {
  assert.deepEqual(
    Object.keys(guardedElsewhere).filter((name) => !mutants.some((each) => each.name === name)),
    [],
  );
});

test(`a case fails without each of the other ${mutants.length - Object.keys(guardedElsewhere).length} conditions`, () => {
  const survivors = mutants.filter(({ name }, index) => !(name in guardedElsewhere) && survives(index));
  assert.deepEqual(
    survivors.map(({ name }) => name),
    [],
  );
});
