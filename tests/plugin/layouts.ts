// What the tests of the plugin's search for types share.
import { join } from "node:path";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { strict } from "../../scripts/lib/compilers";

export const withPack = ["keyed-types", "keyed-types/dynamic-keys"];

export function tsconfig(types: string[], rest = {}, options = {}) {
  return JSON.stringify({
    compilerOptions: { ...strict, lib: ["es2015"], skipLibCheck: true, types, ...options },
    ...rest,
  });
}

/** Line 1 reads the key that it checked, and line 2 another. */
export function reads(map = "m", parameters = "m: Map<string, { n: number }>, ") {
  return ["a", "b"]
    .map(
      (key) =>
        `export const ${key}1 = (${parameters}a: string, b: string) => (${map}.has(a) ? ${map}.get(${key}).n : b);`,
    )
    .join("\n");
}

/** A report as its line, and what was unknown. Any other message than that of a wrong key is kept whole. */
export function brief({ line, message }: { line: number; message: string }) {
  const wrongKey = /^`[\w.]+\.has\(a\)` does not prove `b`.*undefined\.(?: Decided from the syntax:( .*?)\. [A-Z].*)?$/;
  return `${line}${message.replace(wrongKey, "$1")}`;
}

/** Lints a text in this process, as an editor's ESLint does, with a parser that gives no types unless told to. */
export function lintText(cwd: string, file: string, text: string, ...more: Linter.Config[]) {
  const configs = [plugin.configs.recommended, { languageOptions: { parser } }, ...more];
  return new Linter({ cwd }).verify(text, configs, join(cwd, file)).map(brief);
}
