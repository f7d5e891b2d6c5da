import { descend, idOf } from "../../shared/lib";
import { referenceOf, runsAtOnce } from "../changes";
import type { File } from "../file";
import {
  annotationOn,
  around,
  branchesOf,
  endOfChain,
  getCall,
  is,
  isCast,
  isEquality,
  isExported,
  isFunction,
  isPlainAssignment,
  loopBoundBy,
  methodCall,
  missingIn,
  missings,
  spellsMissing,
  startOfLink,
  unwrap,
  variableOf,
  wrappedBy,
  type Missing,
  type Node,
  type NodeOf,
  type Variable,
} from "../syntax";
import { isInTemplate, takesMissingList } from "../templates";
import { followList, type Follower } from "./lists";
import { functionReturning, isSafeAt, listGrownBy, takesTypeFromUse } from "./sinks";
import { readsOfStored } from "./stored";

/**
 * Follows the result of a `get`, which may be `undefined` although its type denies that, and gives the places where it is
 * used unsafely. There are none if each use tests the value, replaces it, or takes it under a type that allows `undefined`.
 */
export function unsafeUsesOf(file: File, result: Node): Node[] {
  const { types } = file;
  const follower: Follower = { file, follow, followStore, followStoredList };
  /** The stores that have been followed, since a loop may lead back to one. */
  const followed = new Set<string>();

  function follow(value: Node, missing: Missing): Node[] {
    const { parent } = value;
    if (!parent || isCastInComment(value)) return [];
    if (wrappedBy(parent) || is(parent, "AwaitExpression")) return passOn(parent, missing);
    const unless = (isSafe: boolean): Node[] => (isSafe ? [] : [value]);

    switch (parent.type) {
      case "MemberExpression":
      case "CallExpression":
        if (startOfLink(parent) !== value) break;
        return parent.optional ? passOn(endOfChain(parent), "undefined") : [value];
      case "LogicalExpression":
        if (parent.right === value || parent.operator === "&&") return passOn(parent, missing);
        // The compiler drops the type of a fallback that it takes to be unreachable.
        return missingInFallback(parent.right).flatMap((each) => passOn(parent, each));
      case "ConditionalExpression":
      case "SequenceExpression":
        return branchesOf(parent)?.includes(value) ? passOn(parent, missing) : [];
      case "BinaryExpression":
        if (!isEquality(parent)) return unless(parent.operator === "instanceof" && parent.left === value);
        // Other rules remove a comparison with `true` or `false` from a value that they take for a boolean.
        return unless(
          ![parent.left, parent.right].some((side) => is(side, "Literal") && typeof side.value === "boolean"),
        );
      case "TemplateLiteral":
        if (is(parent.parent, "TaggedTemplateExpression")) break;
        return [value];
      case "UnaryExpression":
        return unless(["!", "typeof", "void", "delete"].includes(parent.operator));
      case "ForOfStatement":
        return unless(takesMissingList(parent));
      case "SwitchStatement":
        return unless(parent.cases.some(({ test }) => !test));
      case "VariableDeclarator":
        return is(parent.id, "Identifier") ? followStore(parent.id, parent, missing) : [value];
      case "AssignmentPattern":
        return followStore(parent.left, storeOfDefault(parent), missing);
      case "AssignmentExpression":
        return parent.right === value && isPlainAssignment(parent) ? assign(parent, missing) : [value];
    }
    const isTested = is(parent, "IfStatement", "WhileStatement", "DoWhileStatement", "ForStatement");
    return isTested || isSafeAt(file, value, missing) ? [] : intoList(value, missing);
  }

  /** The unsafe uses of the list that a value becomes an item of. If there is no such list, the value is used unsafely. */
  function intoList(value: Node, missing: Missing): Node[] {
    // The items of a tuple may allow it at another index.
    const isDeniedHere = types.contextAllows(value, missing) === false;
    if (is(value.parent, "ArrayExpression") && !isDeniedHere) return followList(follower, value.parent, missing);
    const grown = listGrownBy(value.parent);
    if (grown) return followStoredList(grown, missing);
    const callback = functionReturning(value);
    const call = callback && !callback.async && !callback.returnType ? runsAtOnce(file, callback) : undefined;
    return call && methodCall(call)?.method === "map" ? followList(follower, call, missing) : [value];
  }

  function assign(assignment: NodeOf<"AssignmentExpression">, missing: Missing): Node[] {
    const { left, right } = assignment;
    const further = follow(assignment, missing);
    if (is(left, "MemberExpression") && takesTypeFromUse(left))
      return [...followStoredList(left.object, missing), ...further];
    if (isInTemplate(left) && types.targetAllows(left, missing) === false) return [right];
    // Code that is out of sight reads a property by its declared type.
    if (!is(left, "Identifier") && !types.contextAllows(right, missing)) return [right];
    return [...followStore(left, assignment, missing), ...further];
  }

  /** The value becomes that of a larger expression. If that one's type allows it, the compiler takes over. */
  function passOn(whole: Node, missing: Missing): Node[] {
    const isSpelled = isCast(whole)
      ? spellsMissing(whole.typeAnnotation, missing)
      : is(whole, "ConditionalExpression") && [whole.consequent, whole.alternate].map(missingIn).includes(missing);
    return (types.allows(whole, missing) ?? isSpelled) ? [] : follow(whole, missing);
  }

  function missingInFallback(fallback: Node): Missing[] {
    const node = unwrap(fallback);
    const spelled = (is(node, "ConditionalExpression") ? [node.consequent, node.alternate] : [node]).map((each) =>
      getCall(unwrap(each)) ? "undefined" : missingIn(each),
    );
    return missings.filter(
      (missing) => !types.isUntyped(fallback) && (types.allows(fallback, missing) ?? spelled.includes(missing)),
    );
  }

  function followStore(target: Node, store: Node, missing: Missing): Node[] {
    if (!is(target, "Identifier", "MemberExpression")) return [target];
    const name = referenceOf(file, target);
    if (!name || isRepeated(target, missing)) return [];
    const variable = variableOf(target);
    if (variable && isReadOutOfSight(variable)) {
      const declared = variable.name ?? target;
      const isAllowed = types.allows(declared, missing) ?? spellsMissing(annotationOn(declared), missing);
      if (!isAllowed) return [target];
    }
    return descend(() =>
      readsOfStored(file, name, store, missing).flatMap((read) =>
        read.store ? followStore(read.node, read.store, missing) : follow(read.node, missing),
      ),
    );
  }

  function followStoredList(name: Node, missing: Missing): Node[] {
    const variable = variableOf(name);
    if (!variable || isReadOutOfSight(variable)) return [name];
    if (isRepeated(variable, missing)) return [];
    return descend(() => variable.reads.flatMap((read) => followList(follower, read, missing)));
  }

  function isRepeated(target: object, missing: Missing): boolean {
    const id = `${idOf(target)} ${missing}`;
    const isKnown = followed.has(id);
    followed.add(id);
    return isKnown;
  }

  /**
   * An export is. So is a name that this file does not declare, such as a field in an Angular template, and a variable of
   * a component whose template the linter does not show.
   */
  function isReadOutOfSight(variable: Variable): boolean {
    return isExported(variable) || !variable.name || (file.hasHiddenTemplate && is(variable.scope, "Program"));
  }

  /** The cast of checked JavaScript. */
  function isCastInComment({ range: [start, end] }: Node): boolean {
    const { text } = file.sourceCode;
    const comment =
      text
        .slice(Math.max(0, start - 500), start)
        .split("/**")
        .at(-1) ?? "";
    return text[end] === ")" && /^\s*@type\s*\{[^]*\bundefined\s*\}\s*\*\/\s*\($/.test(comment);
  }

  return follow(result, "undefined");
}

/** The declaration, the assignment, the head of a loop or the function that a default belongs to. */
function storeOfDefault(pattern: Node): Node {
  const stores = (node: Node): unknown =>
    isFunction(node) ||
    loopBoundBy(node) ||
    is(node, "AssignmentExpression") ||
    (is(node, "VariableDeclarator") && node.init);
  return around(pattern, stores) ?? pattern;
}
