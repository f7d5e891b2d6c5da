// A line of the cross check is one use of one subject.

/** What a subject or a use is like. A limit and a corrected type say by these which lines they explain. */
export type Trait = string;

/** A type on which the uses are tried. */
export interface Subject {
  name: string;
  /** Declares the type `S`. */
  declaration: string;
  /** One of its keys, as a literal. */
  key: string;
  /** If it is given, `S` is a type parameter with this constraint. */
  constraint?: string;
  traits?: Trait[];
}

/** Code that does something with `x`, a value of the subject's type `S`. `KEY` is one of its keys. */
export interface Use {
  code: string;
  /** Where the standard library refuses it, the pack must too. With a trait, that holds only on subjects that have it. */
  isMistake?: boolean | Trait;
  traits?: Trait[];
}

export interface Line {
  subject: Subject;
  use: Use;
}

export function hasTraits({ subject, use }: Line, ...traits: Trait[]): boolean {
  return traits.every((trait) => subject.traits?.includes(trait) || use.traits?.includes(trait));
}

export function isMistake(line: Line): boolean {
  const { isMistake = false } = line.use;
  return typeof isMistake === "string" ? hasTraits(line, isMistake) : isMistake;
}

/** A part of a use: its code, and then its traits. */
export type Part = [code: string, ...traits: Trait[]];

export function useOf([code, ...traits]: Part): Use {
  return { code, traits };
}

export function mistakeOf(part: Part): Use {
  return { ...useOf(part), isMistake: true };
}

/** Every 13th use or subject. That is a prime, so the sample meets each of the parts that the uses are composed of. */
export function sampleOf<Item>(items: Item[]): Item[] {
  return items.filter((_, index) => index % 13 === 0);
}

/** Each outer use with each inner one in the place of the word `hole`. The result has the traits of both. */
export function composed(outers: Use[], hole: string, inners: Use[]): Use[] {
  return outers.flatMap((outer) =>
    inners.map((inner) => ({
      code: outer.code.replaceAll(hole, () => inner.code),
      isMistake: outer.isMistake ?? inner.isMistake,
      traits: [...(outer.traits ?? []), ...(inner.traits ?? [])],
    })),
  );
}

/** One file for each subject, with one line for each use. Each is the body of an exported function, named by its line. */
export function fileOf({ declaration, key, constraint }: Subject, uses: Use[]): string {
  const head = `${constraint ? `<S extends ${constraint}>` : ""}(x: S)`;
  const lines = uses.map(
    ({ code }, index) => `export const line${index + 1} = ${head} => { ${code.replaceAll("KEY", () => key)} };`,
  );
  return [...lines, declaration].join("\n");
}

/** What the uses may name, besides `x`. */
export const given = `declare const text: string, maybeText: string | undefined, counts: Record<string, number>;
declare const thing: unknown, loose: any, flag: boolean, token: unique symbol, otherToken: unique symbol;
interface Other { other: 1 }
declare function same<T>(value: T): T;
declare function copy<T>(items: readonly T[]): T[];
declare function isTruthy<T>(value: T): boolean;
declare function isPresent<T>(value: T | null | undefined): value is T;
declare function tailOf<Head, Rest extends unknown[]>(tuple: [Head, ...Rest]): Rest;
declare function byKey<V>(a: [string, V], b: [string, V]): number;
declare function compare<T>(a: T, b: T): number;
declare function hasValue<V>(entry: [string, V | undefined]): entry is [string, V];
declare function hasContent<V>(entry: [string, V | null | undefined]): entry is [string, V];`;
