import { basename, extname, resolve } from "node:path";
import type { Source } from "../compiler";
import { isFile, textOnDisk } from "../lib";

// Turns what a linter hands over into a file that a compiler can read, with every offset in its place.

export interface Prepared extends Source {
  isComponent: boolean;
  isJavaScript: boolean;
}

interface Script {
  start: number;
  text: string;
  language: string;
}

/** What is never closed runs to the end of the text, so that no stretch of it is searched twice. */
const scriptTags =
  /<!--[^]*?(?:-->|$)|<script(?<attributes>(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>(?<text>[^]*?)(?:<\/script|$)/dg;

/** Astro's code stands between two `---`, with no attributes. Its `<script>` tags are other programs. */
const frontMatter = /^\s*---(?<text>[^]*?\n)---/dg;

function scriptsIn(component: string, pattern: RegExp): Script[] {
  return Array.from(component.matchAll(pattern)).flatMap(({ groups, indices }) => {
    const { attributes = "", text } = groups ?? {};
    // A comment has no text.
    if (text === undefined) return [];
    const language = /\slang\s*=\s*["']?(\w+)/.exec(attributes)?.[1] ?? "js";
    return { start: indices?.groups?.text?.[0] ?? 0, text, language };
  });
}

/** The scripts in their places, with all else blanked out. */
function blanked(scripts: Script[]): string {
  return scripts.reduce((code, { start, text }) => `${code.padEnd(start)}${text}\n;`, "");
}

/** One script first, and then the others of its file, whose names it may use. */
function withOthers(text: string, onDisk: Script[]): string {
  const others = onDisk.filter((script) => script.text.trim() !== text.trim());
  // If no script on disk is this one, it has been edited, and one of them is its old text.
  return [text, ...(others.length < onDisk.length ? others : []).map((script) => script.text)].join("\n;");
}

/**
 * The two names differ for a block that a processor has cut out. `isScriptOnly` is for oxlint, which hands over one script
 * of a component at a time. ESLint hands over all of the file.
 */
export function prepare(filename: string, physicalFilename: string, text: string, isScriptOnly: boolean): Prepared {
  const [path, physical] = [resolve(filename), resolve(physicalFilename)];
  if (/\.[cm]?[jt]sx?$/.test(path)) {
    const isVirtual = path !== physical || !isFile(path);
    const name = path === physical ? path : `${physical}.${basename(path)}`;
    return {
      path: isVirtual ? virtualName(name, extname(path)) : path,
      text,
      isVirtual,
      isComponent: false,
      isJavaScript: /jsx?$/.test(path),
    };
  }
  const isAstro = path.endsWith(".astro");
  const scripts = scriptsIn(isScriptOnly ? (textOnDisk(physical) ?? "") : text, isAstro ? frontMatter : scriptTags);
  const languages = scripts.map(({ language }) => language);
  const uses = (...names: string[]): boolean => names.some((name) => languages.includes(name));
  return {
    path: virtualName(physical, uses("jsx", "tsx") ? ".tsx" : ".ts"),
    text: `${isScriptOnly ? withOthers(text, scripts) : blanked(scripts)}\nexport {};`,
    isVirtual: true,
    isComponent: true,
    isJavaScript: !uses("ts", "tsx", "typescript") && !isAstro,
  };
}

/** Not `Name.svelte.ts`, which may be a real file. A project may refuse JavaScript, so it passes for TypeScript. */
function virtualName(path: string, extension: string): string {
  return `${path}.keyed-types${extension.replace(/^\.js$/, ".tsx").replace("j", "t")}`;
}
