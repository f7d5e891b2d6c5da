import { groupedBy } from "../../shared/lib";
import type { File } from "../file";
import { is, type Node } from "../syntax";
import type { Candidate } from "./candidates";

// Under `noUnusedLocals` it is an error to leave a declaration that only a deleted cast has used.

const holds = ({ range }: Node, offset: number): boolean => range[0] <= offset && offset < range[1];

/** The name that a node declares for this file alone. An import is left to the linters' own rule. */
function localNameOf(node: Node): string | undefined {
  const isType = is(node, "TSTypeAliasDeclaration", "TSInterfaceDeclaration", "TSEnumDeclaration", "ClassDeclaration");
  if (!isType && !is(node, "VariableDeclarator", "FunctionDeclaration")) return undefined;
  const statement = is(node, "VariableDeclarator") ? node.parent : node;
  const isExported = is(statement.parent, "ExportNamedDeclaration", "ExportDefaultDeclaration");
  return !isExported && is(node.id, "Identifier") ? node.id.name : undefined;
}

/** For each declaration that only some needless casts use, the last of those casts, with the name that it keeps in use. */
export function lastUsesAmong({ types, nodes, sourceCode }: File, needless: Candidate[]): Map<Candidate, string> {
  const lastUses = new Map<Candidate, string>();
  if (needless.length === 0 || !types.casts.isOn("noUnusedLocals")) return lastUses;

  const tokens = groupedBy(sourceCode.ast.tokens, ({ value }) => value);
  const deleterAt = new Map<number, Candidate>();
  for (const candidate of needless) {
    const deleted = sourceCode.getTokens(candidate.cast).filter(({ range }) => !holds(candidate.operand, range[0]));
    for (const { range } of deleted) deleterAt.set(range[0], candidate);
  }

  for (const [name, declarations] of groupedBy(nodes, localNameOf)) {
    if (!name) continue;
    const uses = (tokens.get(name) ?? []).map(({ range }) => range[0]);
    const last = uses.flatMap((use) => deleterAt.get(use) ?? []).at(-1);
    const isGone = (use: number): boolean => deleterAt.has(use) || declarations.some((each) => holds(each, use));
    if (last && uses.every(isGone)) lastUses.set(last, name);
  }
  return lastUses;
}
