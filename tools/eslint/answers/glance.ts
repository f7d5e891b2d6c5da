import { asking, isError, maps, Pack, proofs, type Source } from "../../shared/compiler";
import type { Found } from "./answers";
import type { CheckedFile } from "./checked-file";

// What TypeScript 7 can tell from offsets alone. Under oxlint that is much cheaper than building a file's tree.

type Glance = NonNullable<CheckedFile["glance"]>;

/** A call of `has`, and its key if that is a plain name or a path. */
const checks = /\bhas(?:\([\w$.#]*[\w$](?=\))|["'`\s\]]*[(<?!/])/g;
const imports = /\bfrom ["']/g;

const offsetsInRequest = 100;

/** Whose `get` stands at an offset. "maybe a proof" includes one that is not known. */
type Owner = "maybe a proof" | "map" | "other";

function ownersAt(glance: Glance, path: string, offsets: number[]): Owner[] {
  const owners: Owner[] = [];
  while (owners.length < offsets.length) {
    const symbols = glance.symbolsAt(path, offsets.slice(owners.length, owners.length + offsetsInRequest));
    // The `get` of a narrowed map has no single declarer, or that of a proof, which is a type literal.
    const declarers = symbols.map((symbol) => asking(() => symbol?.getParent()?.name) ?? "__type");
    const answers = declarers.map(ownerNamed);
    owners.push(...answers);
    // The compiler walks back through the function for each. Where most are narrowed, proving the rest is cheaper.
    if (answers.filter((owner) => owner === "maybe a proof").length > offsetsInRequest / 2) break;
  }
  return offsets.map((_, index) => owners[index] ?? "maybe a proof");
}

function ownerNamed(declarer: string): Owner {
  if (declarer === "__type" || proofs.has(declarer)) return "maybe a proof";
  return maps.has(declarer) ? "map" : "other";
}

/** Whether other types, which have more of the pack or resolve more, may see a check that these miss. */
function mayMissCheck(glance: Glance, pack: Pack, { path, text }: Source): boolean {
  const lastOffsetsOf = (pattern: RegExp): number[] =>
    Array.from(text.matchAll(pattern), (match) => match.index + match[0].length - 1);
  const keys = lastOffsetsOf(checks);
  if (keys.some((offset) => pack < Pack.everyKey || !/[\w$]/.test(text.charAt(offset)))) return true;
  return glance.typesAt(path, keys).some(isError) || glance.symbolsAt(path, lastOffsetsOf(imports)).includes(undefined);
}

/** The compiler refuses no read in JavaScript, unless it is told to check that. */
function isTypeChecked(file: CheckedFile, { path, text }: Source): boolean {
  return !/\.[cm]?jsx?$/.test(path) || file.options().checkJs === true || text.includes("@ts-check");
}

/** Those of some offsets at which a `get` may be narrowed. If these types miss a check that others see, they refuse the read. */
export function narrowableAmong({ file, pack }: Found, source: Source, offsets: number[]): number[] {
  if (!file?.glance) return offsets;
  const owners = ownersAt(file.glance, source.path, offsets);
  const mayRefuseRead =
    owners.includes("map") &&
    isTypeChecked(file, source) &&
    mayMissCheck(file.glance, pack, source) &&
    // To list the errors takes a check of the whole file. That is worth it only where it may spare building the tree.
    (owners.includes("maybe a proof") || file.errorsOf("Semantic", file.path).length > 0);
  return offsets.filter((_, index) => owners[index] === "maybe a proof" || (mayRefuseRead && owners[index] === "map"));
}
