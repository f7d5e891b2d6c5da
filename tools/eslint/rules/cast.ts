import type { TSESLint } from "@typescript-eslint/utils";
import type { File } from "../file";
import { around, is, isEquality, type Get, type Node } from "../syntax";
import { isInTemplate } from "../templates";

/** The type of a `get` without this pack, as text that compiles where the call stands. */
function standardTypeOf({ types, sourceCode }: File, receiver: Node): string {
  const value = types.valueTypeOf(receiver);
  const map = sourceCode.getText(receiver).replaceAll("?.", ".");
  // `ReturnType` reads the last signature, which is the standard one.
  const byName = /^[\w$]+(\.#?[\w$]+)*$/.test(map) ? `ReturnType<typeof ${map}.get>` : undefined;
  const text =
    value?.isInScope && (value.text.length <= 80 || !byName) ? value.text : (byName ?? value?.text ?? "unknown");
  return `${/^(abstract |new |[(<])/.test(text) && text.includes("=>") ? `(${text})` : text} | undefined`;
}

/** The `get` with a cast that gives `undefined` back to its type. */
export function castOf(file: File, { call, receiver }: Get): { type: string; text: string } {
  const { sourceCode, isJavaScript } = file;
  const [type, text] = [standardTypeOf(file, receiver), sourceCode.getText(call)];
  const { parent } = call;
  const standsAlone = is(parent, "CallExpression")
    ? parent.callee !== call
    : is(parent, "ReturnStatement", "VariableDeclarator");
  if (standsAlone && !isJavaScript) return { type, text: `${text} as ${type}` };

  // A line that starts with a parenthesis would continue a line that has no semicolon.
  const statement = around(call, (node) => is(node, "ExpressionStatement") && node.range[0] === call.range[0]);
  const isInList =
    is(statement?.parent, "BlockStatement", "Program", "StaticBlock", "SwitchCase") && !isInTemplate(call);
  const before = isInList && sourceCode.getTokenBefore(call);
  const guard = before && ![";", "{", ":"].includes(before.value) ? ";" : "";
  return { type, text: guard + (isJavaScript ? `/** @type {${type}} */ (${text})` : `(${text} as ${type})`) };
}

/**
 * The autofixes of other rules simplify `value !== false` and `${value}` by the type of the value, which is wrong here.
 * The cast is then an autofix too. It spans theirs and starts before them, so the linter applies it in their place.
 */
export function protectiveFix(
  { sourceCode }: File,
  { call }: Get,
  uses: Node[],
  cast: string,
): TSESLint.ReportFixFunction | undefined {
  const atRisk = uses.flatMap(({ parent }) =>
    is(parent, "TemplateLiteral") ||
    (isEquality(parent) && [parent.left, parent.right].some((side) => is(side, "Literal")))
      ? parent
      : [],
  );
  if (atRisk.length === 0) return undefined;
  const spans = [call, ...atRisk.map(withNegations)].map(({ range }) => range);
  const start = Math.max(0, Math.min(...spans.map(([from]) => from)) - 1);
  const end = Math.max(...spans.map(([, to]) => to));
  const { text } = sourceCode;
  return (fixer) =>
    fixer.replaceTextRange([start, end], text.slice(start, call.range[0]) + cast + text.slice(call.range[1], end));
}

function withNegations(node: Node): Node {
  return is(node.parent, "UnaryExpression") ? withNegations(node.parent) : node;
}
