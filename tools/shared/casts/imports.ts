import type ts from "typescript";
import { kindsOf } from "../compiler";
import { groupedBy, memoized } from "../lib";
import type { Project } from "./deletion";
import type { Edit } from "./edits";
import { editsOfImport } from "./import-text";
import { runsCode } from "./loading";
import { ancestorsOf, holds, is, nodesIn } from "./nodes";
import { mayUse } from "./templates";

// Which imports go with some edits: those whose every use is deleted, unless that changes what the JavaScript does.

/** The names that go from one `import`, and the edits that take them out. */
export interface DroppedImport {
  names: ts.Identifier[];
  /** No name is left. */
  isWhole: boolean;
  edits: Edit[];
}

/** False for a name that is being declared, and for that of a property, as in `shop.Size` or `{ Size: 1 }`. */
function isUse(name: ts.Identifier): boolean {
  const parent = name.parent as ts.Node & { name?: ts.Node };
  return parent.name !== name || is(parent, "ShorthandPropertyAssignment", "ExportSpecifier");
}

/** In Svelte, `$stock` uses `stock`. */
const usesIn = memoized((tree: ts.SourceFile) =>
  groupedBy(nodesIn(tree, ["Identifier"], ["ImportDeclaration"]).filter(isUse), ({ text }) => text.replace(/^\$/, "")),
);

const usesOf = (name: ts.Identifier): ts.Identifier[] =>
  usesIn(name.getSourceFile()).get(name.text.replace(/^\$/, "")) ?? [];

/** The compiler counts a link in a doc comment as a use. */
const linkedIn = memoized(({ text }: ts.SourceFile) => new Set(text.match(/(?<=\{@link\w* )[\w$]+/g)));

function isInType(use: ts.Node): boolean {
  const { FirstTypeNode, LastTypeNode } = kindsOf(use);
  return ancestorsOf(use).some(({ kind }) => FirstTypeNode <= kind && kind <= LastTypeNode);
}

/** The names that an import declares. */
function namesOf({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = importClause?.namedBindings;
  const named = is(bindings, "NamedImports") ? Array.from(bindings.elements) : [bindings];
  return [importClause, ...named].flatMap((each) => each?.name ?? []);
}

/** `import type { Size }`, or `type Size` in its braces. */
const isMarkedAsType = (node: ts.Node): boolean => /^(import\s+)?type\s+[\w${*]/.test(node.getText());

/** The value of `moduleDetection: "force"`. */
const forcedModules = 3;

export function importsDroppedBy(project: Project, file: string, tree: ts.SourceFile, edits: Edit[]): DroppedImport[] {
  const { program, components } = project;
  const { verbatimModuleSyntax, moduleDetection } = program.options();
  const { text, template } = components.get(file) ?? { text: tree.text, template: "" };
  const isDeleted = (use: ts.Node): boolean => edits.some(({ range }) => holds(range, use.end - 1));
  const hasValueUse = (name: ts.Identifier): boolean => !usesOf(name).every(isInType);

  function losesLastUse(name: ts.Identifier): boolean {
    const uses = usesOf(name);
    return uses.length > 0 && uses.every(isDeleted) && !linkedIn(tree).has(name.text) && !mayUse(template, name.text);
  }

  function droppedFrom(declaration: ts.ImportDeclaration): DroppedImport {
    const all = namesOf(declaration);
    // Under this option the JavaScript has each name that is not marked as a type, and the statement unless that is marked.
    const isEmitted = verbatimModuleSyntax && !isMarkedAsType(declaration);
    const names = all
      .filter(losesLastUse)
      .filter((name) => !isEmitted || isMarkedAsType(name.parent) || hasValueUse(name));
    const kept = all.filter((name) => !names.includes(name));
    const isHelpers = names.some(hasValueUse);
    const isWhole = kept.length === 0;
    if (names.length === 0 || (isWhole && isEmitted && !isHelpers)) return { names: [], isWhole: false, edits: [] };
    // Without the option, an import that is left with types alone is not emitted.
    const isStillLoaded = kept.some(
      (name) => isEmitted || usesOf(name).some((use) => !isInType(use) && !isDeleted(use)),
    );
    const mustLoad = isHelpers && !isStillLoaded && runsCode(program, declaration);
    return { names, isWhole, edits: editsOfImport(text, declaration, names, kept, mustLoad) };
  }

  const imports = Array.from(tree.statements).filter((each) => is(each, "ImportDeclaration"));
  const dropped = imports.map(droppedFrom);
  // A file without an import or an export is a script, whose names are global.
  const staysModule =
    moduleDetection === forcedModules ||
    dropped.some(({ isWhole }) => !isWhole) ||
    tree.statements.some((each) => tree.text.startsWith("export", each.getStart()));
  return dropped.slice(staysModule ? 0 : 1).filter(({ names }) => names.length > 0);
}
