import type { File } from "../file";
import { callsOn } from "../narrowing/checks";
import { getCall, is, isCast, isGlobal, memberName, unwrap, type Call, type Get, type Node } from "../syntax";
import { isInTemplate } from "../templates";

// The casts that have to do with keys. The text alone tells them, so a file without one needs no compiler.

/** A cast, or a row of them as in `as unknown as Size[]`. Here a `!` counts as a cast. */
export type Candidate = {
  /** The outermost of the row. */
  cast: Node;
  /** What is left once they are deleted. */
  operand: Node;
} & ({ kind: "result"; call: Call } | { kind: "read"; get: Get } | { kind: "key"; access: Node });

const keyedMethods = new Set(["keys", "values", "entries", "fromEntries", "groupBy"]);
const keyedFunctions = new Set([...keyedMethods].map((method) => `Object.${method}`));

/** The `keys` of `Object.keys(size)`. Nothing for a call of any other function. */
export function keyedMethodOf(call: Node): string | undefined {
  const callee = is(call, "CallExpression") ? call.callee : undefined;
  return is(callee, "MemberExpression") && isGlobal(callee, keyedFunctions) ? memberName(callee) : undefined;
}

export function isConstAssertion(node: Node): boolean {
  const type = isCast(node) ? node.typeAnnotation : undefined;
  return is(type, "TSTypeReference") && is(type.typeName, "Identifier") && type.typeName.name === "const";
}

function operandOf(node: Node | undefined): Node | undefined {
  return is(node, "TSNonNullExpression") || (isCast(node) && !isConstAssertion(node)) ? node.expression : undefined;
}

/** A cast, and those directly inside it. */
function rowFrom(cast: Node): Node[] {
  const operand = operandOf(cast);
  return operand ? [cast, ...rowFrom(operand)] : [];
}

const isKey = (node: Node): boolean => is(node.parent, "MemberExpression") && node.parent.property === node;

/** A first look at a cast, for which no name has to be bound. */
export function mayBeCandidate(cast: Node): boolean {
  if (isCast(cast) && is(cast.typeAnnotation, "TSAnyKeyword")) return false;
  const core = unwrap(cast);
  const callee = is(core, "CallExpression") && is(core.callee, "MemberExpression") ? core.callee : undefined;
  const isOnResult = callee && is(callee.object, "Identifier") && keyedMethods.has(memberName(callee) ?? "");
  return Boolean(getCall(core)) || (isCast(cast) && (isKey(cast) || Boolean(isOnResult)));
}

/**
 * What could be deleted from one row of casts, the most first. Where the whole row must stay, the `!` of
 * `map.get(key)! as Admin` may still go.
 */
function candidatesAt(file: File, outermost: Node): Candidate[] {
  const row = rowFrom(outermost);
  const operand = operandOf(row.at(-1));
  if (!operand || !mayBeCandidate(outermost)) return [];
  const call = is(operand, "ChainExpression") ? operand.expression : operand;
  const get = getCall(call);
  if (get && callsOn(file, get.receiver).length > 0) return row.map((cast) => ({ kind: "read", cast, operand, get }));

  const casts = row.slice(0, row.findLastIndex(isCast) + 1);
  const whole = { cast: outermost, operand: operandOf(casts.at(-1)) ?? operand };
  if (!isCast(outermost)) return [];
  if (is(call, "CallExpression") && keyedMethodOf(call)) return [{ kind: "result", call, ...whole }];
  return isKey(outermost) ? [{ kind: "key", access: outermost.parent, ...whole }] : [];
}

/** For each row of casts in the order of the text, what could be deleted. No compiler sees a template, so those are left out. */
export function candidatesIn(file: File): Candidate[][] {
  return file.nodes
    .filter((node) => operandOf(node) && operandOf(node.parent) !== node && !isInTemplate(node))
    .sort((a, b) => a.range[0] - b.range[0])
    .map((outermost) => candidatesAt(file, outermost))
    .filter((candidates) => candidates.length > 0);
}
