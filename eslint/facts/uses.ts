import type { Stray } from "../compiler/type-facts";
import { runsAtOnce } from "../effects/callbacks";
import { referenceOf } from "../effects/naming";
import type { File } from "../file";
import { kept } from "../lib/memory";
import { annotationOn, spellsMissing } from "../syntax/annotations";
import { ancestry, getCall, isEquality, isFunction, methodCall, nullishIn, unwrap, type Node } from "../syntax/nodes";
import { variableIn } from "../syntax/references";
import { constantOf, isExported } from "../syntax/variables";
import { ListFollower } from "./list-uses";
import { functionReturning, growsWith, isSafeAt, takesTypeFromUse } from "./sinks";
import { readsOfStored } from "./stored";

/**
 * Follows a value that may be `undefined` although its type denies that, and gives the uses that do not cope with it.
 * There are none if each use tests the value, replaces it, or takes it under a type that allows `undefined`.
 */
export function unsafeUsesOf(file: File, value: Node): Node[] {
  return new Follower(file).follow(value, "undefined");
}

export class Follower {
  /** The strays that have been followed from each target of a store, since a loop may lead back to one. */
  private readonly stores = new Map<Node, Set<Stray>>();
  private readonly lists: ListFollower;

  constructor(private readonly file: File) {
    this.lists = new ListFollower(file, this);
  }

  follow(node: Node, stray: Stray): Node[] {
    const { parent } = node;
    if (!parent || this.isCastInComment(node)) return [];
    const unless = (safe: boolean): Node[] => (safe ? [] : [parent]);

    switch (parent.type) {
      case "TSAsExpression":
      case "TSTypeAssertion":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
      case "AwaitExpression":
      case "ChainExpression":
        return this.passOn(parent, stray);
      case "MemberExpression":
      case "CallExpression":
        if ((parent.type === "MemberExpression" ? parent.object : parent.callee) !== node) break;
        return parent.optional && typeof stray === "string" ? this.passOn(endOfChain(parent), "undefined") : [parent];
      case "LogicalExpression":
        if (parent.right === node || parent.operator === "&&" || typeof stray !== "string")
          return this.passOn(parent, stray);
        // The compiler drops the type of a fallback that it takes to be unreachable.
        return this.fallbackStrays(parent.right, parent).flatMap((each) => this.follow(parent, each));
      case "ConditionalExpression":
        return parent.test === node ? [] : this.passOn(parent, stray);
      case "SequenceExpression":
        return parent.expressions.at(-1) === node ? this.passOn(parent, stray) : [];
      case "BinaryExpression":
        if (!isEquality(parent)) return unless(parent.operator === "instanceof" && parent.left === node);
        return unless(this.comparesSafely(unwrap(parent.left === node ? parent.right : parent.left), stray));
      case "TemplateLiteral":
        if (parent.parent.type === "TaggedTemplateExpression") break;
        return unless(typeof stray !== "string");
      case "UnaryExpression":
        return unless(/^(!|typeof|void|delete)$/.test(parent.operator));
      case "IfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ExpressionStatement":
        return [];
      case "SwitchStatement":
        return unless(parent.cases.some(({ test }) => !test));
      case "VariableDeclarator":
        return parent.id.type === "Identifier" ? this.store(parent.id, parent, stray) : [parent];
      case "AssignmentPattern":
        return parent.right === node && parent.left.type === "Identifier"
          ? this.store(parent.left, storeAround(parent), stray)
          : [parent];
      case "AssignmentExpression":
        return parent.right === node ? this.assign(parent, stray) : [parent];
    }
    if (isSafeAt(this.file, node, stray)) return [];
    return this.intoList(node, stray) ?? [parent];
  }

  /** The unsafe uses of the list that a value becomes an item of, if it does. */
  private intoList(value: Node, stray: Stray): Node[] | undefined {
    const { file } = this;
    const { parent } = value;
    if (parent?.type === "ArrayExpression") return this.lists.follow(parent, stray);
    const grown = parent && growsWith(file, parent);
    if (grown) return this.lists.store(grown, stray);
    const callback = functionReturning(value);
    const call = callback && !callback.async && !callback.returnType && runsAtOnce(file, callback);
    return call && methodCall(call)?.method === "map" ? this.lists.follow(call, stray) : undefined;
  }

  private assign(assignment: Node & { operator: string; left: Node; right: Node }, stray: Stray): Node[] {
    const { operator, left, right } = assignment;
    if (!/^(\?\?|\|\||&&)?=$/.test(operator) || left.type.endsWith("Pattern")) return [assignment];
    if (left.type === "MemberExpression" && takesTypeFromUse(this.file, left))
      return [...this.lists.store(left.object, stray), ...this.follow(assignment, stray)];
    // Code that is out of sight reads a property by its declared type.
    if (left.type !== "Identifier" && this.file.types.contextAllows(right, stray) !== "yes") return [assignment];
    return [...this.store(left, assignment, stray), ...this.follow(assignment, stray)];
  }

  /** The value becomes that of a larger expression. If that one's type allows it, the compiler takes over. */
  private passOn(whole: Node, stray: Stray): Node[] {
    const allowed = this.file.types.allows(whole, stray);
    const cast = whole.type === "TSAsExpression" || whole.type === "TSTypeAssertion" ? whole.typeAnnotation : undefined;
    const isBranch =
      whole.type === "ConditionalExpression" &&
      [whole.consequent, whole.alternate].some((each) => nullishIn(each) === stray);
    const isSpelled = allowed === "unknown" && typeof stray === "string" && (isBranch || spellsMissing(cast, stray));
    return allowed === "yes" || isSpelled ? [] : this.follow(whole, stray);
  }

  private fallbackStrays(fallback: Node, whole: Node): Stray[] {
    const strays = this.file.types.straysOf(fallback, whole);
    if (strays !== "unknown") return strays;
    const node = unwrap(fallback);
    if (node.type === "ConditionalExpression")
      return [node.consequent, node.alternate].flatMap((each) => this.fallbackStrays(each, whole));
    const stray = getCall(node) ? "undefined" : nullishIn(node);
    return stray ? [stray] : [];
  }

  /**
   * Other rules remove a comparison with `true` or `false` from a value that they take for a boolean.
   * And the compiler takes whatever equals a defined value to be defined.
   */
  private comparesSafely(other: Node, stray: Stray): boolean {
    const { types } = this.file;
    if (other.type === "Literal") return typeof other.value !== "boolean";
    const mayBeNarrowed = !nullishIn(other) && referenceOf(this.file, other) && types.isUntyped(other) !== "yes";
    if (!mayBeNarrowed) return true;
    // Without types, only a variable that came from a `get` is known to allow it.
    const allowed = types.allows(other, stray);
    return allowed === "unknown"
      ? !getCall(unwrap(constantOf(this.file, other)?.init ?? other.parent ?? other))
      : allowed === "no";
  }

  /** The unsafe uses of a variable or a property, after a step or the start of a function has put a stray into it. */
  store(target: Node, store: Node, stray: Stray): Node[] {
    const { file } = this;
    const followed = kept(this.stores, target, () => new Set<Stray>());
    if (followed.has(stray)) return [];
    followed.add(stray);
    const name = referenceOf(file, target);
    if (!name) return [];
    if (this.isReadOutOfSight(target) && !this.isDeclaredToAllow(target, stray)) return [store];
    return file.depth.descend(() =>
      readsOfStored(file, name, store, stray).flatMap((read) => {
        if ("value" in read) return this.follow(read.value, stray);
        return read.pattern.type === "Identifier" ? this.store(read.pattern, read.store, stray) : [read.store];
      }),
    );
  }

  /** An export is, and so is a variable of a component whose template the linter does not show. */
  isReadOutOfSight(target: Node): boolean {
    const variable = variableIn(referenceOf(this.file, target));
    return Boolean(
      variable && (isExported(variable) || (this.file.hasHiddenTemplate && variable.scope.block.type === "Program")),
    );
  }

  private isDeclaredToAllow(target: Node, stray: Stray): boolean {
    const declared = variableIn(referenceOf(this.file, target))?.defs[0]?.name;
    const allowed = declared && this.file.types.allows(declared, stray);
    return allowed === "unknown"
      ? typeof stray === "string" && spellsMissing(annotationOn(declared), stray)
      : allowed === "yes";
  }

  /** The cast of checked JavaScript. */
  private isCastInComment(node: Node): boolean {
    const { sourceCode } = this.file;
    const before = sourceCode.text.slice(Math.max(0, node.range[0] - 500), node.range[0]);
    return (
      /\/\*\*\s*@type\s*\{((?!\*\/)[^])*\bundefined\s*\}\s*\*\/\s*\($/.test(before) &&
      sourceCode.text[node.range[1]] === ")"
    );
  }
}

function endOfChain(node: Node): Node {
  return [...ancestry(node)].find(([parent]) => parent.type === "ChainExpression")?.[0] ?? node;
}

/** The declaration, the assignment, the loop or the function that a default belongs to. */
function storeAround(pattern: Node): Node {
  for (const [parent, child] of ancestry(pattern)) {
    if (parent.type === "ForOfStatement" || parent.type === "ForInStatement") return child;
    const isInLoopHead = parent.type === "VariableDeclarator" && !parent.init;
    if (
      isFunction(parent) ||
      parent.type === "AssignmentExpression" ||
      (parent.type === "VariableDeclarator" && !isInLoopHead)
    )
      return parent;
  }
  return pattern;
}
