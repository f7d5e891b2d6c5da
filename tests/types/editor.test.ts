import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { devicesIn } from "../../scripts/cross/devices";
import { addOns, type Entry } from "../../scripts/lib/project";
import { editorWith } from "./support/editor";
import { nativeEditorWith } from "./support/native-editor";
import { declared, showsPlain, signatureHelp, withoutSpaces, wrongCalls } from "./support/plain-signatures";

const editor = editorWith(["global", ...addOns]);
const native = nativeEditorWith("global", ...addOns);
after(async () => (await native).close());
const given = `interface Prefs { theme: "light" | "dark"; size: number }
declare const prefs: Prefs, text: string, bare: object, stock: Keyed.Dictionary<number>;
declare const ages: Map<string, number>, sizes: Map<"s" | "m", number>, set: Set<"s" | "m">;
declare const shape: { r: 1 } | { w: 2 }, maybe: { r?: 1 } | { w: 2 };
`;

const assertPlain = (text: string) => assert.deepEqual(devicesIn(text), [], text);

describe("a hover on a value shows a resolved type", () => {
  for (const [code, type] of Object.entries({
    'if (ages.has("ada")) ages|': 'Keyed.Proof<"ada", number> & Map<string, number>',
    "if (ages.has(text)) { const age| = ages.get(text) }": "number",
    "if (set.has(text)) text|": '"s" | "m"',
    "const keys| = Object.keys(prefs)": 'Keyed.Keys<"theme" | "size">',
    "const values| = Object.values(prefs)": 'Keyed.Values<number | "light" | "dark">',
    "for (const entry| of Object.entries(prefs));": '["theme", "light" | "dark"] | ["size", number]',
    "<T>(first: T) => { const values| = Object.values({ first }) }": "T[]",
    "<T extends object>(source: T) => { const keys| = Object.keys(source) }": "Keyed.Keys<Extract<keyof T, string>>",
    'if (Object.hasOwn(shape, "r")) shape|': "{ r: 1; }",
    'if (Object.hasOwn(bare, "r")) bare|': "object & { r: unknown; }",
    "if (prefs.hasOwnProperty(text)) text|": '"theme" | "size"',
    "const counts| = Object.values(stock)": "number[]",
    "const copy| = { ...stock, figs: 1 }": "{ figs: number; }",
    'const made| = Object.fromEntries([["a", 1], ["b", ""]])': "{ a: number; b: string; }",
  })) {
    test(code, async () => {
      assert.equal(editor.hover(given + code).replace(/^const \w+: /, ""), type);
      // Version 7 sorts the members of a union.
      const wordsOf = (text: string) =>
        text
          .replace(/^const \w+: /, "")
          .split(/([^\w"])/)
          .sort();
      assert.deepEqual(wordsOf((await (await native).hover(given + code)).type), wordsOf(type));
    });
  }
});

describe("a hover on a call says what it does, gives an example, and names no helper", () => {
  for (const code of [
    'ages.has|("ada")',
    'if (ages.has("ada")) ages.get|("ada")',
    "sizes.has|(text)",
    "set.has|(text)",
    "Object.keys|(prefs)",
    "Object.values|(prefs)",
    "Object.entries|(stock)",
    "Object.hasOwn|(prefs, text)",
    'Object.hasOwn|(maybe, "r")',
    "prefs.hasOwnProperty|(text)",
    'shape.hasOwnProperty|("r")',
    "Object.fromEntries|(sizes)",
    "(['s'] as const).includes|(text)",
    "Object.groupBy|([text], (each) => each)",
    "<T extends object>(source: T) => Object.entries|(source)",
  ]) {
    test(code, async () => {
      assert.match(editor.documentation(given + code), /^Returns .* @example$/s);
      assertPlain(editor.hover(given + code));
      const { type, documentation } = await (await native).hover(given + code);
      assert.match(documentation, /^Returns /);
      assert.match(type, /^\((method|property)\)/);
      assertPlain(type);
    });
  }
});

describe("the help for a call opens on a plain signature with its doc comment", () => {
  for (const [entry, labels] of Object.entries(signatureHelp)) {
    const alone = editorWith([entry as Entry]);
    for (const [code, label] of Object.entries(labels)) {
      test(`${entry}: ${code}`, async () => {
        for (const each of [alone, editor, await native]) {
          const shown = await each.signature(declared + code);
          assert.ok(showsPlain(shown, label), JSON.stringify(shown));
        }
      });
    }
  }
});

test("the error of a wrong call names only the standard signature", () => {
  for (const [entry, messages] of Object.entries(wrongCalls)) {
    for (const [code, start] of Object.entries(messages)) {
      const shown = editorWith([entry as Entry]).errors(code);
      assert.ok(withoutSpaces(shown).startsWith(withoutSpaces(start)), shown);
    }
  }
});

describe("completions hold no phantom member", () => {
  for (const [code, names] of Object.entries({
    'if (ages.has("ada")) ages.|': editor.completions(`${given}ages.|`),
    'if (Object.hasOwn(maybe, "r")) maybe.|': ["r"],
    'sizes.has("|")': ["s", "m"],
    'if (sizes.has("s")) sizes.get("|")': ["s", "m"],
    'set.has("|")': ["s", "m"],
    "stock.|": [],
    'stock["|"]': [],
    "const fresh: Keyed.Dictionary<1> = {|}": editor.completions(`${given}const fresh: Record<string, 1> = {|}`),
  })) {
    test(code, () => assert.deepEqual(editor.completions(given + code), names ?? assert.fail()));
  }
});

describe("an error names the argument at fault, and no helper", () => {
  for (const [code, message] of Object.entries({
    "ages.has(1)": "'number' is not assignable to parameter of type 'string'",
    'sizes.has("xl")': `'"xl"' is not assignable to parameter of type '"s" | "m"'`,
    "set.has(1)": `'1' is not assignable to parameter of type '"s" | "m"'`,
    "Object.keys(null)": "'null' is not assignable to parameter of type 'object'",
    'Object.hasOwn(text, "a")': "'string' is not assignable to parameter of type 'object'",
    "prefs.hasOwnProperty({})": "'{}' is not assignable to parameter of type 'PropertyKey'",
    "Object.fromEntries(1)": "'number' is not assignable to parameter of type 'Iterable<readonly any[]>'",
    "let bad: Keyed.Dictionary<1 | undefined>": "'undefined' is not assignable to type '{} | null'",
  })) {
    test(code, () => {
      const shown = editor.errors(given + code);
      assert.ok(shown.includes(message), shown);
      assertPlain(shown);
    });
  }
});

test("the hover of a check, and the error of a wrong key, are short", () => {
  assert.equal(
    editor.hover(`${given}ages.has|(text)`),
    "(method) Map<string, number>.has<string, Map<string, number>, (key: string) => number | undefined, unknown>" +
      "(this: Map<string, number>, key: string): this is Keyed.Proof<Key, V> & Self (+7 overloads)",
  );
  for (const each of [editor, editorWith(["global", "set-has"])]) {
    for (const collection of ["Map<string, 1>", "ReadonlyMap<string, 1>", "Set<string>", "ReadonlySet<string>"]) {
      assert.equal(
        each.errors(`declare const held: ${collection}; held.has(1);`).replace(/\s+/g, " "),
        "No overload matches this call. The last overload gave the following error. " +
          "Argument of type 'number' is not assignable to parameter of type 'string'.",
      );
    }
  }
});

test("a hover on a method of a list names no helper", () => {
  for (const call of ["includes|(text)", "reduce|((sum, key) => sum + key.length, 0)", "toSorted|()"]) {
    assertPlain(editor.hover(`${given}Object.keys(prefs).${call}`));
    assert.match(editor.hover(`${given}Object.keys(prefs).${call}`), /^\(method\)/);
  }
});

test("a hover on the last overload that a call tries shows no hidden member", () => {
  for (const each of [editor, editorWith(["global"])]) {
    assert.doesNotMatch(each.hover(`${given}Object.keys(prefs).includes|("size")`), /valueOf/);
    assertPlain(each.hover(`${given}ages.has|(JSON.parse(text))`));
  }
});

describe("with plain-arrays", () => {
  const plain = editorWith(["global", "plain-arrays"]);
  const nativePlain = nativeEditorWith("global", "plain-arrays");
  after(async () => (await nativePlain).close());
  const known = given.replace("Keyed.Dictionary<number>", "object");

  for (const [code, type] of Object.entries({
    "const keys| = Object.keys({ a: 1, b: 2 })": '("a" | "b")[]',
    "const values| = Object.values({} as Pick<Prefs, 'size'>)": "number[]",
    "const entries| = Object.entries({ a: 1 })": '["a", number][]',
    "const all| = new Set(Object.keys({ a: 1, b: 2 }))": 'Set<"a" | "b">',
    "if (Object.keys({ a: 1, b: 2 }).includes(text)) text|": '"a" | "b"',
  })) {
    test(`a hover shows a resolved type: ${code}`, async () => {
      for (const shown of [plain.hover(known + code), (await (await nativePlain).hover(known + code)).type])
        assert.equal(shown.replace(/^const \w+: /, ""), type);
    });
  }

  for (const code of ["Object.keys|(prefs)", "Object.entries|(prefs)", "Object.keys(prefs).includes|(text)"]) {
    test(`a hover on a call says what it does, and names no helper: ${code}`, async () => {
      assert.match(plain.documentation(known + code), /^Returns .* @example$/s);
      assertPlain(plain.hover(known + code));
      assertPlain((await (await nativePlain).hover(known + code)).type);
    });
  }

  test("the error of an item that does not fit names that item, and no helper", () => {
    for (const call of ["push(text)", 'includes("depth")']) {
      const shown = plain.errors(`${known}Object.keys(prefs).${call}`);
      assert.match(shown, /'(string|"depth")' is not assignable to parameter of type '"theme" \| "size"'/);
      assertPlain(shown);
    }
  });

  test("a search completes the keys", () => {
    assert.deepEqual(plain.completions(`${known}Object.keys(prefs).includes("|")`), ["theme", "size"]);
  });
});
