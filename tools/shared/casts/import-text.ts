import type ts from "typescript";
import type { Range } from "../compiler";
import { afterTrivia, leadingComments, trailingComments, type Edit } from "./edits";
import { is, rangeOf } from "./nodes";

// The edits that take names out of an import. Its comments and its layout stay.

const restOfLine = /[ \t]*(\r?\n)?/y;

/** Deletes a range with the spaces after it, or with its whole line if nothing else stands there. */
function deletionOf(text: string, [start, end]: Range): Edit {
  const comments = leadingComments(text, [start, end]);
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  restOfLine.lastIndex = end;
  const [rest = "", lineBreak = ""] = restOfLine.exec(text) ?? [];
  const isAlone = lineBreak && !comments && text.slice(lineStart, start).trim() === "";
  if (isAlone) return { range: [lineStart, end + rest.length], text: "" };
  return { range: [start, end + rest.length - lineBreak.length], text: comments };
}

/** Deletes what follows a node in a list, up to an offset. */
function deletionAfter(text: string, node: ts.Node, end: number): Edit {
  return { range: [node.end, end], text: trailingComments(text, [node.end, end]) };
}

/** Takes some specifiers out of their braces, in which at least `lastKept` stays. */
function editsInBraces(text: string, list: ts.NamedImports, dropped: ts.Node[], lastKept: ts.Node): Edit[] {
  const last = list.elements[list.elements.length - 1] as ts.Node;
  const commaAfter = ({ end }: ts.Node): number => afterTrivia(text, end);
  const withComma = (each: ts.Node): Edit => deletionOf(text, [each.getStart(), commaAfter(each) + 1]);
  if (text[commaAfter(last)] === ",") return dropped.map(withComma);
  return [...dropped.filter(({ end }) => end < lastKept.end).map(withComma), deletionAfter(text, lastKept, last.end)];
}

/** With `mustLoad`, an import without names stays or is added, so that the module still runs. */
export function editsOfImport(
  text: string,
  declaration: ts.ImportDeclaration,
  dropped: ts.Identifier[],
  kept: ts.Identifier[],
  mustLoad: boolean,
): Edit[] {
  const [start, end] = rangeOf(declaration);
  const load = `import ${text.slice(declaration.moduleSpecifier.getStart(), end)}`;
  const lastKept = kept.at(-1);
  if (!lastKept) {
    const range: Range = [start, end];
    return [mustLoad ? { range, text: leadingComments(text, range) + load } : deletionOf(text, range)];
  }

  const { name, namedBindings } = declaration.importClause as Required<ts.ImportClause>;
  const edits: Edit[] = mustLoad ? [{ range: [end, end], text: (/\r?\n/.exec(text)?.[0] ?? "\n") + load }] : [];
  if (lastKept === name) return [...edits, deletionAfter(text, name, namedBindings.end)];
  if (dropped.includes(name)) edits.push(deletionOf(text, [name.getStart(), namedBindings.getStart()]));
  if (!is(namedBindings, "NamedImports")) return edits;
  const specifiers = dropped.filter((each) => each !== name).map(({ parent }) => parent);
  return [...edits, ...editsInBraces(text, namedBindings, specifiers, lastKept.parent)];
}
