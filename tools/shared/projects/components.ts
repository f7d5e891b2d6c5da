// Cuts the scripts out of a Vue, Svelte or Astro component, with every offset in its place.

export interface Script {
  start: number;
  text: string;
  language: string;
}

/** What is never closed runs to the end of the text, so that no stretch of it is searched twice. */
const scriptTags =
  /<!--[^]*?(?:-->|$)|<script(?<attributes>(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>(?<text>[^]*?)(?:<\/script|$)/dg;

/** Astro's code stands between two `---`, with no attributes. Its `<script>` tags are other programs. */
const frontMatter = /^\s*---(?<text>[^]*?\n)---/dg;

export function scriptsIn(path: string, component: string): Script[] {
  const pattern = path.endsWith(".astro") ? frontMatter : scriptTags;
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

export function isComponent(path: string): boolean {
  return /\.(vue|svelte|astro)$/.test(path);
}

/** A component as a compiler can read it, and what is left over. */
export interface Parts {
  path: string;
  text: string;
  template: string;
  isJavaScript: boolean;
}

export function partsOf(path: string, component: string): Parts {
  const scripts = scriptsIn(path, component);
  const uses = (...languages: string[]): boolean => scripts.some(({ language }) => languages.includes(language));
  return {
    path: virtualName(path, uses("jsx", "tsx") ? ".tsx" : ".ts"),
    text: asModule(blanked(scripts)),
    template: scripts.reduceRight(
      (rest, { start, text }) => rest.slice(0, start) + rest.slice(start + text.length),
      component,
    ),
    isJavaScript: !uses("ts", "tsx", "typescript") && !path.endsWith(".astro"),
  };
}

export function asModule(code: string): string {
  return `${code}\nexport {};`;
}

/** Not `Name.svelte.ts`, which may be a real file. A project may refuse JavaScript, so it passes for TypeScript. */
export function virtualName(path: string, extension: string): string {
  return `${path}.keyed-types${extension.replace(/^\.js$/, ".tsx").replace("j", "t")}`;
}
