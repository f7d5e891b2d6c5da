import type { File } from "../file";
import { ancestry, getCall, isCallback, isEquality, nullishIn, unwrap, type Node } from "../syntax/nodes";
import { referenceOf } from "../syntax/references";
import { blockTakesAnything } from "../syntax/templates";
import type { Stray } from "../types/type-facts";
import { readsOfStored } from "./stored";

/**
 * Follows a value that may be `undefined` although its type denies that, and gives the uses that do not cope with it.
 * There are none if each use tests the value, replaces it, or takes it under a type that allows `undefined`.
 */
export function unsafeUsesOf(file: File, value: Node): Node[] {
  return new Follower(file).follow(value, "undefined");
}

class Follower {
  /** The strays that have been followed from each store, since a loop may lead back to one. */
  private readonly stores = new Map<Node, Stray[]>();

  constructor(private readonly file: File) {}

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
        return unless(typeof stray !== "string" && parent.parent.type !== "TaggedTemplateExpression");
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
        return parent.id.type === "Identifier" ? this.store(parent.id, parent, node, stray) : [parent];
      case "AssignmentExpression":
        if (
          parent.right !== node ||
          !/^(\?\?|\|\||&&)?=$/.test(parent.operator) ||
          parent.left.type.endsWith("Pattern")
        )
          return [parent];
        return [...this.store(parent.left, parent, node, stray), ...this.follow(parent, stray)];
    }
    return unless(
      blockTakesAnything(parent, node) || (isDeclaredSink(node) && this.file.types.contextAllows(node, stray)),
    );
  }

  /** The value becomes that of a larger expression. If that one's type allows it, the compiler takes over. */
  private passOn(whole: Node, stray: Stray): Node[] {
    const { types, sourceCode } = this.file;
    const allowed = types.isTyped(whole)
      ? types.allows(whole, stray)
      : whole.type === "TSAsExpression" && /\b(undefined|unknown|any)\b/.test(sourceCode.getText(whole.typeAnnotation));
    return allowed ? [] : this.follow(whole, stray);
  }

  private fallbackStrays(fallback: Node, whole: Node): Stray[] {
    if (this.file.types.isTyped(whole)) return this.file.types.straysOf(fallback, whole);
    const stray = getCall(unwrap(fallback)) ? "undefined" : nullishIn(fallback);
    return stray ? [stray] : [];
  }

  /**
   * Other rules remove a comparison with `true` or `false` from a value that they take for a boolean.
   * And the compiler takes whatever equals a defined value to be defined.
   */
  private comparesSafely(other: Node, stray: Stray): boolean {
    const { types } = this.file;
    if (other.type === "Literal") return typeof other.value !== "boolean";
    const mayBeNarrowed = !nullishIn(other) && referenceOf(this.file, other) && !types.isUntyped(other);
    return !(mayBeNarrowed && types.allows(other, stray));
  }

  private store(target: Node, store: Node, value: Node, stray: Stray): Node[] {
    const followed = this.stores.get(store) ?? [];
    if (followed.includes(stray)) return [];
    this.stores.set(store, [...followed, stray]);
    // Code that is out of sight reads an export or a property by its declared type.
    const isShared = target.type !== "Identifier" || store.parent?.parent?.type === "ExportNamedDeclaration";
    if (isShared && !this.file.types.contextAllows(value, stray)) return [store];
    return readsOfStored(this.file, target, store, stray).flatMap((read) => this.follow(read, stray));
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

/**
 * Whether the type that is wanted of a value is also the one under which it is read later. Not so under `satisfies`, in
 * a pattern, or in a function that is called on the spot.
 */
function isDeclaredSink(value: Node): boolean {
  for (const [parent] of ancestry(value)) {
    switch (parent.type) {
      case "ArrayExpression":
      case "ChainExpression":
      case "ConditionalExpression":
      case "LogicalExpression":
      case "ObjectExpression":
      case "Property":
        continue;
      case "ArrowFunctionExpression":
      case "ReturnStatement": {
        const owner = [[parent], ...ancestry(parent)]
          .map(([node]) => node)
          .find((node) => node.type.includes("Function"));
        if (!isCallback(owner) || owner.returnType) return true;
        const { parent: user } = owner;
        return !(user.type === "CallExpression" && user.callee === owner) && isDeclaredSink(owner);
      }
      case "VariableDeclarator":
        return Boolean(parent.id.typeAnnotation);
      case "AssignmentExpression":
        return !parent.left.type.endsWith("Pattern");
      default:
        return !/^(MemberExpression|SpreadElement|TemplateLiteral|TSSatisfiesExpression)$/.test(parent.type);
    }
  }
  return false;
}
