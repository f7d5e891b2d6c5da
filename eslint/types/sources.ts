import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { CheckedFile, Checker, Declaration } from "./checker";
import { openNative } from "./native";
import { vueTypes } from "./vue";

/** Neither source of types can serve. The message says what to install. */
export class NoTypeInformation extends Error {
  get adviceForEslint(): string {
    return (
      "Parse this file with typescript-eslint and set " +
      "`languageOptions: { parserOptions: { projectService: true } }` in your ESLint config, " +
      "or turn the rule off for files that no tsconfig.json includes. " +
      `Without typescript-eslint: ${this.message}`
    );
  }
}

/** The file being linted, so that the rules share one opening of it. oxlint has one `sourceCode` for every file. */
let latest: { sourceCode: object; filename: string; text: string; opened: ReturnType<typeof openNative> } | undefined;

function openOnce(filename: string, sourceCode: Readonly<TSESLint.SourceCode>): ReturnType<typeof openNative> {
  if (latest?.sourceCode !== sourceCode || latest.filename !== filename || latest.text !== sourceCode.text) {
    latest = { sourceCode, filename, text: sourceCode.text, opened: openNative(filename, sourceCode.text) };
    queueMicrotask(() => (latest = undefined));
  }
  return latest.opened;
}

/** The types of a file: from typescript-eslint's program if there is one, else from the project's TypeScript 7. */
export function checkerFor(filename: string, sourceCode: Readonly<TSESLint.SourceCode>): CheckedFile | undefined {
  const services = sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) {
    const opened = openOnce(filename, sourceCode);
    if (typeof opened === "string") throw new NoTypeInformation(opened);
    return opened;
  }

  const checker = services.program.getTypeChecker();
  const nodeOf: CheckedFile["nodeOf"] = (node) => services.esTreeNodeToTSNodeMap.get(node);
  const resolveName = (name: string, location: ts.Node, meaning: number): unknown =>
    checker.resolveName(name, location, meaning, false);
  return {
    checker: { ...checker, resolveName } as unknown as Checker,
    nodeOf,
    declarationOf: (declaration) => declaration as Declaration,
    template:
      "defineTemplateBodyVisitor" in services ? vueTypes(checker, services.program.getSourceFile(filename)) : undefined,
  };
}
