import { join } from "node:path";
import ts from "typescript";
import { strict } from "../../../scripts/lib/compilers";
import { part, root, type Entry } from "../../../scripts/lib/project";

/** A `|` that follows no space marks the cursor. */
export const cursorIn = (code: string) => code.search(/(?<! )\|/);
export const withoutCursor = (code: string) => `${code.replace(/(?<! )\|/, "")}\nexport {};`;

/** Editors share the files that they have parsed. */
const registry = ts.createDocumentRegistry();

/** What an editor on TypeScript 6 shows for a piece of code. `replaced` gives some files another text, by their path. */
export function editorWith(loaded: Entry[], replaced: Record<string, string> = {}) {
  const file = join(root, "open-in-editor.ts");
  const { options } = ts.convertCompilerOptionsFromJson({ ...strict, lib: ["esnext"] }, root);
  let text = "";
  const textOf = (name: string) => (name === file ? text : replaced[name]);
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => options,
    getScriptFileNames: () => [...loaded.map(part), file],
    getScriptVersion: (name) => textOf(name) ?? "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name) ?? ts.sys.readFile(name) ?? ""),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: (name) => ts.sys.readFile(name),
    fileExists: (name) => ts.sys.fileExists(name),
  };
  const service = ts.createLanguageService(host, registry);
  function open(code: string) {
    text = withoutCursor(code);
    return cursorIn(code);
  }

  return {
    hover: (code: string) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, open(code))?.displayParts).replace(/\s+/g, " "),
    documentation(code: string) {
      const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, open(code)) ?? {};
      return [ts.displayPartsToString(documentation), ...tags.map(({ name }) => `@${name}`)].join(" ");
    },
    /** The signature on which the help for a call opens. */
    signature(code: string) {
      const { items = [], selectedItemIndex = 0 } = service.getSignatureHelpItems(file, open(code), undefined) ?? {};
      const { prefixDisplayParts, parameters = [], suffixDisplayParts, documentation } = items[selectedItemIndex] ?? {};
      const text = ts.displayPartsToString;
      const list = parameters.map(({ displayParts }) => text(displayParts)).join(", ");
      return { label: text(prefixDisplayParts) + list + text(suffixDisplayParts), documentation: text(documentation) };
    },
    completions: (code: string) =>
      service
        .getCompletionsAtPosition(file, open(code), { includeCompletionsWithInsertText: true })
        ?.entries.map(({ name }) => name),
    errors(code: string) {
      open(code);
      return service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
        .join("\n");
    },
  };
}
