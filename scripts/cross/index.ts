import { basename } from "node:path";
import { parseArgs } from "node:util";
import { newest, versions, type Version } from "../lib/compilers";
import { chosen, main } from "../lib/main";
import { setUpsNamed } from "../lib/set-ups";
import { table } from "../lib/table";
import { corrections, faultsOfCorrections } from "./corrections";
import { cross, describeFault, sharedWith } from "./cross";
import { limits, unstatedLimits } from "./limits";
import { sampleOf } from "./lines";
import { parts } from "./parts";
import { comparedReleases, type Release } from "./releases";

const packs = setUpsNamed("default", "every add-on", "plain arrays");
const faultsShown = 40;

/** An excuse that no line needs would hide a later fault. Only a run of every line on the newest compiler can tell. */
function unusedExcuses(met: Set<string>, version: Version): string[] {
  const expected = Object.entries(limits).filter(
    ([, { isForCorpus, compiler = version }]) => !isForCorpus && compiler === version,
  );
  const names = [...expected.map(([name]) => name), ...Object.keys(corrections)];
  return names.filter((name) => !met.has(name)).map((name) => `No line needs the excuse "${name}". Delete it.`);
}

function showCompared(releases: Release[]): void {
  const row = table("The entries that are compared with each release", ["release", ...Object.keys(packs)]);
  for (const release of releases) {
    const cells = Object.values(packs).map((pack) => {
      const shared = sharedWith(release, pack);
      const lacking = pack.filter((file) => !shared.includes(file)).map((file) => basename(file, ".d.ts"));
      return lacking.length === 0 ? `all ${pack.length}` : `all but ${lacking.join(", ")}`;
    });
    row(release.name, ...cells);
  }
}

main(async () => {
  const { values, positionals } = parseArgs({
    options: { compiler: { type: "string", default: newest }, sample: { type: "boolean" } },
    allowPositionals: true,
  });
  const [version = newest] = chosen([values.compiler], versions) as Version[];
  const names = chosen(positionals, Object.keys(parts));
  const releases = await comparedReleases();
  showCompared(releases);

  const title = `TypeScript ${version}, against the standard library and those releases`;
  const row = table(title, ["part", "subjects", "uses", "lines tried", "faults"]);
  const faults = [...unstatedLimits(), ...faultsOfCorrections()];
  const met = new Set<string>();
  for (const [name, programOf] of Object.entries(parts).filter(([name]) => names.includes(name))) {
    const whole = programOf();
    // The parts with few uses have many subjects.
    const hasManyUses = whole.uses.length > 500;
    const sample = hasManyUses ? { uses: sampleOf(whole.uses) } : { subjects: sampleOf(whole.subjects) };
    const program = values.sample ? { ...whole, ...sample } : whole;
    const findings = cross({ ...program, version, packs, releases });
    row(name, program.subjects.length, program.uses.length, findings.tried, findings.faults.length);
    faults.push(...findings.faults.slice(0, faultsShown).map(describeFault));
    for (const excuse of findings.excusesMet) met.add(excuse);
  }
  if (positionals.length === 0 && !values.sample && version === newest) faults.push(...unusedExcuses(met, version));
  if (faults.length > 0) throw new Error(`\nFaults, at most ${faultsShown} of each part:\n${faults.join("\n")}`);
});
