import { Pack } from "../compiler/pack";
import { maps } from "../compiler/type-facts";
import { originOf } from "../effects/aliases";
import { functionIn } from "../effects/callbacks";
import type { Effect } from "../effects/effects";
import { referenceOf } from "../effects/naming";
import type { File } from "../file";
import type { Known } from "../flow/conditions";
import type { Reason } from "../flow/endings";
import type { Fact } from "../flow/fact";
import { findGap, holdsBefore, templateAround, unlessPending } from "../flow/search";
import { idOf, kept, once, remembered } from "../lib/memory";
import {
  branchesOf,
  contains,
  definitionIn,
  isFunction,
  loopBinding,
  methodCall,
  startOf,
  unwrap,
  withWrappers,
  type Call,
  type Get,
  type Node,
} from "../syntax/nodes";
import { isSame, mayChange, type Reference } from "../syntax/references";
import { derivationOf } from "../syntax/variables";

// Where the compiler cannot say whether the pack narrowed a map, this decides it as the compiler would.

/** Whether the pack took `undefined` off the result of a `get`: as the compiler says, by the syntax, or not at all. */
export function lossOf(file: File, get: Get): "compiled" | "presumed" | "none" {
  const { types } = file;
  const { call, receiver } = get;
  const lost = types.lostUndefined(get);
  if (lost === "yes") return "compiled";
  const map = referenceOf(file, receiver);
  if (lost === "no") {
    // The compiler has seen every check but those whose key or helper it could not resolve.
    const hasBlindSpot = map && types.isDeclaredBy(receiver, "has", maps) !== "no" && hasUnresolvedCheck(file, map.id);
    const isMissed = hasBlindSpot && types.canLoseUndefined(receiver) !== "no" && isNarrowed(file, get, true);
    return isMissed ? "presumed" : "none";
  }
  const canLose = types.canLoseUndefined(receiver);
  if (canLose === "no") return "none";
  if (isNarrowed(file, get, false) || isProofByType(file, get)) return "presumed";
  // In a template, a read that only a narrowing lets compile has had one.
  const isStrict = canLose === "yes" && types.pack === Pack.everyKey && !file.isJavaScript;
  return isStrict && templateAround(file, call) && isDereferenced(call) ? "presumed" : "none";
}

function isProofByType(file: File, { receiver, argument }: Get): boolean {
  return (
    file.types.hasProof(receiver) === "yes" &&
    (file.types.pack === Pack.everyKey || file.types.literalOf(argument) !== undefined)
  );
}

function isDereferenced(call: Node): boolean {
  const { parent } = call;
  if (parent?.type === "MemberExpression") return parent.object === call && !parent.optional;
  if (parent?.type === "CallExpression") return parent.callee === call && !parent.optional;
  return parent?.type === "BinaryExpression" && /^[-*/%<>]/.test(parent.operator);
}

/** The calls that could narrow each map of a file, by the map's id. */
const callsByMap = once((file: File) => {
  const byMap = new Map<string | undefined, Call[]>();
  for (const call of file.flow.steps.filter((step) => step.type === "CallExpression")) {
    for (const map of mapsNamedBy(call)) kept(byMap, referenceOf(file, map)?.id, () => []).push(call);
  }
  return byMap;
});

const checkedMaps = once(
  (file: File) => new Set(file.flow.checks.flatMap(mapsNamedBy).map((map) => referenceOf(file, map)?.id)),
);

/** Whether the file calls `has` of a map anywhere. */
export function isChecked(file: File, map: Node): boolean {
  const name = referenceOf(file, map);
  return name !== undefined && checkedMaps(file).has(name.id);
}

const hasUnresolvedCheck = remembered((file: File, id: string) =>
  (callsByMap(file).get(id) ?? []).some((call) => isUnresolved(file, call)),
);

function mapsNamedBy(call: Call): Node[] {
  const { method, receiver } = methodCall(call) ?? {};
  const named = method === "has" && receiver ? [receiver] : call.arguments;
  return named.filter((each) => startOf(each));
}

function isUnresolved({ types }: File, call: Call): boolean {
  const { method, argument } = methodCall(call) ?? {};
  return method === "has" && argument ? !types.isResolved(argument) : types.guardOf(call) === "unknown";
}

/** Without a type, the name tells a call that never returns. */
function seemsToThrow({ sourceCode, types }: File, call: Call): boolean {
  const isNamedSo = /^(process\.exit|(fail|throw|abort|panic|unreachable|redirect|notFound|error)\w*)$/.test(
    sourceCode.getText(call.callee),
  );
  return isNamedSo && call.parent.type === "ExpressionStatement" && types.neverReturns(call) === "unknown";
}

function isNarrowed(file: File, get: Get, isOnlyUnresolved: boolean): boolean {
  const map = get.receiver;
  const name = referenceOf(file, map);
  const fact = new Narrowed(file, get, name, isOnlyUnresolved);
  if (!name) return fact.comesChecked(map);
  const derived = derivationOf(file, unwrap(map));
  return !findGap(file, fact, get.call) || Boolean(derived && fact.comesChecked(derived));
}

/** The fact that a check of some key has narrowed a map, so far that the `get` takes it for its own. */
class Narrowed implements Fact {
  readonly id: string;
  readonly lasts = true;
  private readonly literal: string | number | undefined;
  /** A `!` says that the author saw `undefined` there, so a call that merely may be a check does not count. */
  private readonly isAsserted: boolean;

  constructor(
    private readonly file: File,
    private readonly get: Get,
    private readonly map: Reference | undefined,
    private readonly isOnlyUnresolved: boolean,
  ) {
    this.literal = file.types.literalOf(get.argument);
    this.isAsserted = withWrappers(get.call).type !== "CallExpression" && get.call.parent.type !== "ChainExpression";
    const owner = file.flow.ownerOf(get.call) ?? file.sourceCode.ast;
    this.id = `narrowed ${map?.id} ${idOf(owner)} ${JSON.stringify(this.literal)} ${isOnlyUnresolved} ${this.isAsserted}`;
  }

  private isMap(node: Node): boolean {
    return isSame(this.map, referenceOf(this.file, node));
  }

  /** A literal proves only itself. Any other key may have the type of the one that is read. */
  private fitsKey(check: Node): boolean {
    const { types } = this.file;
    const key = methodCall(check)?.argument;
    if (!key) return false;
    const checked = types.literalOf(key);
    return checked === this.literal && (checked !== undefined || types.pack === Pack.everyKey);
  }

  private checksIn(node: Node): Node[] {
    return this.file.flow.checks.filter((check) => contains(node, check) && this.fitsKey(check));
  }

  shownBy(part: Node, known: Known): boolean {
    const { file } = this;
    if (part.type !== "CallExpression" || (known !== "truthy" && known !== "not false")) return false;
    if (!mapsNamedBy(part).some((each) => this.isMap(each)) || (this.isOnlyUnresolved && !isUnresolved(file, part)))
      return false;
    if (methodCall(part)?.method === "has") return this.fitsKey(part);
    const helper = functionIn(file, part.callee);
    if (helper) return this.checksIn(helper).length > 0;
    return (
      file.types.guardOf(part) === "unknown" &&
      !this.isAsserted &&
      this.literal === undefined &&
      file.types.pack === Pack.everyKey
    );
  }

  madeBy(step: Node): boolean {
    if (this.isOnlyUnresolved) return false;
    if (step.type === "CallExpression") return !this.isAsserted && seemsToThrow(this.file, step);
    const loop = loopBinding(step);
    const { target, value } = definitionIn(step) ?? {};
    if (loop?.type === "ForOfStatement") return this.isBoundBy(step) && this.comesChecked(loop.right);
    return Boolean(target && value && this.isMap(target) && this.comesChecked(value));
  }

  private isBoundBy(pattern: Node): boolean {
    const declared = this.map?.root.kind === "variable" ? this.map.root.variable.defs[0]?.name : undefined;
    const name = this.map?.root.kind === "templateName" ? this.map.root.declaration : declared;
    return Boolean(name && contains(pattern, name));
  }

  holdsOnEntry(owner: Node): boolean {
    const origin = this.map?.root.kind === "variable" ? originOf(this.file, this.map.root.variable) : undefined;
    return (
      isFunction(owner) &&
      owner.params.some((each) => this.isBoundBy(each)) &&
      Boolean(origin && this.comesChecked(origin.value))
    );
  }

  holdsInBlock(pattern: Node, list: Node): boolean {
    return this.isBoundBy(pattern) && this.comesChecked(list);
  }

  endedBy(effect: Effect): Reason | undefined {
    // The compiler sees no change by a call, nor an assignment in another function.
    const owner = this.file.flow.ownerOf(effect.step);
    const isAssignment =
      effect.step.type !== "CallExpression" && (!owner || owner.type === "Program" || contains(owner, this.get.call));
    return effect.kind === "write" && isAssignment && mayChange(effect.target, this.map) ? "reassigned" : undefined;
  }

  /** Whether a value may be a narrowed map, a list of them, or a function that gives one. */
  comesChecked(expression: Node): boolean {
    const { file } = this;
    const node = unwrap(expression);
    const some = (parts: Node[]): boolean => parts.some((part) => file.depth.descend(() => this.comesChecked(part)));
    const parts = isFunction(node)
      ? file.flow.resultsOf(node)
      : node.type === "AwaitExpression"
        ? [node.argument]
        : branchesOf(node);
    if (parts) return some(parts);
    const { method = "", receiver, argument } = methodCall(node) ?? {};
    if (receiver && /^(at|filter|find|findLast|slice|sort|toSorted)$/.test(method)) {
      const test = argument && functionIn(file, argument);
      const isOfItem = (check: Node): boolean =>
        isSame(
          referenceOf(file, methodCall(check)?.receiver ?? check),
          test?.params[0] && referenceOf(file, test.params[0]),
        );
      return Boolean(test && this.checksIn(test).some(isOfItem)) || some([receiver]);
    }
    if (node.type === "CallExpression") {
      const called = functionIn(file, node.callee);
      if (!called) return false;
      return unlessPending(file, called, () => this.checksIn(called).length > 0 && this.comesChecked(called));
    }
    const derived = derivationOf(file, node.type === "MemberExpression" ? node.object : node);
    if (derived && derived.range[1] <= node.range[0]) return some([derived]);
    if (node.type === "MemberExpression" && node.computed && some([node.object])) return true;
    const name = referenceOf(file, node);
    const start = startOf(node);
    return Boolean(name && start) && holdsBefore(file, new Narrowed(file, this.get, name, false), start ?? node);
  }
}
