import fc from "fast-check";

/** Source text for a value, or a key, and for its exact type. */
export interface Term {
  code: string;
  type: string;
}

const literal = (code: string): Term => ({ code, type: code });
const symbols = ["s1", "s2"].map((code) => ({ code, type: `typeof ${code}` }));
export const inherited = ['"toString"', '"constructor"', '"valueOf"', '"__proto__"'];

export const keys = [
  ...['"a"', '"b"', '"c"', '"a-b"', '""', "0", "4", '"8"', "1.5", "Color.Red", "Level.Low", ...inherited].map(literal),
  ...symbols,
];

/** Other spellings of those keys, and keys that no object has. */
export const askedKeys = [...keys, ...['"4"', "8", '"red"', "70", '"absent"', "9", '"run"', '"secret"'].map(literal)];

export const values: Term[] = [
  ...["1", "2", '"x"', "true", "null"].map(literal),
  { code: "3", type: "number" },
  { code: '"y"', type: "string" },
  { code: "fn", type: "typeof fn" },
  { code: "undefined", type: "undefined" },
  { code: "undefined", type: "string | undefined" },
];

interface Member {
  key: Term;
  value: Term;
  presence: "required" | "optional" | "absent";
}

/** Declares the object `o`. */
export interface Subject {
  code: string;
  /** The keys that its type mentions. */
  keys: Term[];
  /** Whether it may own keys that its type does not name. */
  open?: boolean;
}

function membersOf(exactOptional: boolean, among = keys) {
  const member = fc.record<Member>({
    key: fc.constantFrom(...among),
    value: fc.constantFrom(...values),
    presence: fc.constantFrom("required", "required", "optional", "absent"),
  });
  // The limit "an optional key that holds undefined".
  const typable = ({ value, presence }: Member) =>
    exactOptional || presence !== "optional" || value.code !== "undefined";
  return fc.uniqueArray(member.filter(typable), { selector: ({ key }) => key.code, maxLength: 5 });
}

const nameOf = ({ key, presence }: Member) => `[${key.code}]${presence === "required" ? "" : "?"}`;
const typeOf = (members: Member[]) => `{ ${members.map((m) => `${nameOf(m)}: ${m.value.type};`).join(" ")} }`;
const literalOf = (members: Member[]) =>
  `{ ${members.flatMap((m) => (m.presence === "absent" ? [] : `[${m.key.code}]: ${m.value.code}`)).join(", ")} }`;
const subject = (code: string, members: Member[] = []): Subject => ({ code, keys: members.map(({ key }) => key) });

function objects(members: fc.Arbitrary<Member[]>) {
  const forms = [
    (value: string) => `const o = ${value};`,
    (value: string) => `const o = ${value} as const;`,
    (value: string) => `const o = Object.freeze(${value});`,
    (value: string, type: string) => `const o = typed<${type}>(${value});`,
    (value: string, type: string) => `interface O ${type}\nconst o = typed<O>(${value});`,
    (value: string, type: string) => `const o = typed<Readonly<${type}>>(${value});`,
    (value: string, type: string) => `const o = typed<${type} & { z: 0 }>({ ...${value}, z: 0 });`,
  ];
  return fc
    .tuple(members, fc.constantFrom(...forms))
    .map(([list, form]) => subject(form(literalOf(list), typeOf(list)), list));
}

function classes(members: fc.Arbitrary<Member[]>) {
  const extras = [
    "run() {}",
    "step(by: number) { return by; }",
    "private secret = 5n.toString();",
    "#hidden = 6;",
    "get size() { return 7; }",
    "static made = 8;",
  ];
  const field = (m: Member) =>
    m.presence === "absent"
      ? `declare ${nameOf(m)}: ${m.value.type};`
      : `${nameOf(m)}: ${m.value.type} = ${m.value.code};`;
  return fc.tuple(members, fc.subarray(extras, { maxLength: 2 }), fc.boolean()).map(([list, others, derived]) => {
    const body = [...list.map(field), ...others].join(" ");
    return subject(`class O { ${body} }\nconst o = new ${derived ? "(class extends O { z = 0; })" : "O"}();`, list);
  });
}

/** A string member's value spells its name, which is how a value seen is written back as a type knows it. */
const enums = fc
  .subarray(['a = "o.a"', 'b = "o.b"', "c = 4", "valueOf = 0"], { minLength: 1 })
  .map((members) => subject(`enum o { ${members.join(", ")} }`));

/**
 * Members differ in the value of `tag`, or each has a key of its own. So no value of one member is also
 * a value of another with extra keys, which is a limit.
 */
function unions(members: fc.Arbitrary<Member[]>) {
  return fc
    .tuple(fc.array(members, { minLength: 2, maxLength: 3 }), fc.nat(), fc.boolean())
    .map(([lists, pick, tagged]) => {
      const all = lists.map((list, index): Member[] => [
        ...list,
        { key: literal(tagged ? '"tag"' : `"only${index}"`), value: literal(`${index}`), presence: "required" },
      ]);
      return subject(
        `const o = typed<${all.map(typeOf).join(" | ")}>(${literalOf(all[pick % all.length] ?? [])});`,
        all.flat(),
      );
    });
}

function openObjects(members: fc.Arbitrary<Member[]>) {
  return fc.tuple(members, fc.constantFrom("Record", "Dictionary", "object")).map(([list, kind]) => {
    const held = list.filter(({ value }) => kind !== "Dictionary" || value.code !== "undefined");
    const value = ["0", ...held.map((member) => `(${member.value.type})`)].join(" | ");
    const type = { Record: `Record<string, ${value}>`, Dictionary: `Keyed.Dictionary<${value}>`, object: "object" }[
      kind
    ];
    return { ...subject(`const o = typed<${type}>(${literalOf(held)});`, held), open: true };
  });
}

const builtIns = fc
  .constantFrom(
    "[1, 2]",
    "[1, 2] as const",
    "new Map([[1, 2]])",
    "new Uint8Array(2)",
    "new Error()",
    "/a/",
    "new Date(0)",
    "fn",
  )
  .map((code) => subject(`const o = ${code};`));

export function subjects(exactOptional: boolean): fc.Arbitrary<Subject> {
  const members = membersOf(exactOptional);
  const plain = objects(members);
  const union = unions(members);
  const fields = membersOf(
    exactOptional,
    keys.filter(({ code }) => code !== '"constructor"'),
  );
  const named = membersOf(
    exactOptional,
    keys.filter((key) => !symbols.includes(key)),
  );
  return fc.oneof(
    plain,
    plain,
    plain,
    union,
    union,
    union,
    classes(fields),
    classes(fields),
    openObjects(named),
    enums,
    builtIns,
  );
}
