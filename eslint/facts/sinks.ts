import type { Answer, Stray } from "../compiler/type-facts";
import { functionIn } from "../effects/callbacks";
import type { File } from "../file";
import { annotationOn, promisedBy, spellsMissing } from "../syntax/annotations";
import {
  functionAround,
  isCallback,
  methodCall,
  nullishIn,
  unwrap,
  type Call,
  type FunctionNode,
  type Node,
} from "../syntax/nodes";
import { blockTakesAnything } from "../syntax/templates";
import { isGlobal, variableOf } from "../syntax/variables";

// The places where a stray value is safe, because the compiler takes over again. Any other place is not.

/** Whether a value may be a stray where it stands. */
export function isSafeAt(file: File, value: Node, stray: Stray): boolean {
  const { parent } = value;
  if (!parent) return false;
  if (blockTakesAnything(parent, value) || isSwallowed(file, parent, value)) return true;
  const holder = outermostLiteral(value);
  if (holder !== value && takesAnything(file, holder)) return true;
  const returner = functionReturning(value);
  if (returner && !returner.generator && returnsItAnyway(file, returner, stray)) return true;
  const allowed = file.types.contextAllows(value, stray);
  return allowed === "unknown"
    ? isSpelledSafe(file, value, stray)
    : allowed === "yes" && keepsWantedType(file, value, false);
}

function outermostLiteral(value: Node): Node {
  const { parent } = value;
  if (parent?.type === "ArrayExpression") return outermostLiteral(parent);
  return parent?.type === "Property" && parent.value === value ? outermostLiteral(parent.parent) : value;
}

/** Whether a call takes a literal whatever it holds. */
function takesAnything(file: File, literal: Node): boolean {
  const { parent } = literal;
  if (parent?.type !== "CallExpression" || growsWith(file, parent)) return false;
  return (
    isSwallowed(file, parent, literal) ||
    printsArguments(file, parent) ||
    file.types.contextIsUntyped(literal) === "yes"
  );
}

function printsArguments(file: File, call: Call): boolean {
  return isGlobal(file, methodCall(call)?.receiver ?? call.callee, /^(console|JSON|Boolean|String)$/);
}

/** Whether a list may hold strays where it stands. */
export function isSafeListAt(file: File, list: Node, stray: Stray): boolean {
  return file.types.contextAllowsItems(list, stray) === "yes" && keepsWantedType(file, list, true);
}

export function functionReturning(value: Node): FunctionNode | undefined {
  const { parent } = value;
  if (parent?.type === "ReturnStatement") return functionAround(parent);
  return parent?.type === "ArrowFunctionExpression" && parent.body === value ? parent : undefined;
}

/** Whether the type that is wanted of a value is also the one under which it is read later. */
function keepsWantedType(file: File, value: Node, isNested: boolean): boolean {
  const { parent } = value;
  /** An assignment narrows a union to the member that fits what was assigned. */
  const staysWhole = (target: Node): boolean => !isNested || file.types.hasSeveralShapes(target) === "no";
  switch (parent?.type) {
    case "ChainExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "TSNonNullExpression":
      return keepsWantedType(file, parent, isNested);
    case "ArrayExpression":
    case "ObjectExpression":
      return keepsWantedType(file, parent, true);
    case "Property":
      return parent.value === value && parent.parent.type === "ObjectExpression" && keepsWantedType(file, parent, true);
    case "TSAsExpression":
    case "TSTypeAssertion":
      return file.sourceCode.getText(parent.typeAnnotation) !== "const" || keepsWantedType(file, parent, isNested);
    case "ArrowFunctionExpression":
    case "ReturnStatement":
    case "YieldExpression": {
      const owner = parent.type === "ArrowFunctionExpression" ? parent : functionAround(parent);
      return Boolean(owner?.returnType) || (isCallback(owner) && keepsWantedType(file, owner, true));
    }
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== value && !growsWith(file, parent);
    case "TemplateLiteral":
      return parent.parent.type === "TaggedTemplateExpression";
    case "JSXExpressionContainer":
    case "JSXSpreadAttribute":
      return true;
    case "PropertyDefinition":
    case "AccessorProperty":
      return Boolean(parent.typeAnnotation);
    case "VariableDeclarator":
      return Boolean(parent.id.typeAnnotation) && staysWhole(parent.id);
    case "AssignmentExpression":
      return !parent.left.type.endsWith("Pattern") && !takesTypeFromUse(file, parent.left) && staysWhole(parent.left);
    default:
      return false;
  }
}

/** `let found;` and `const all = []` get their types from what is put into them. */
export function takesTypeFromUse(file: File, target: Node): boolean {
  const name = target.type === "MemberExpression" && target.computed ? target.object : target;
  const declarator = variableOf(file, unwrap(name))?.defs[0]?.node;
  if (
    declarator?.type !== "VariableDeclarator" ||
    declarator.id.typeAnnotation ||
    declarator.parent.parent.type === "ForOfStatement"
  )
    return false;
  const { init } = declarator;
  return !init || Boolean(nullishIn(init)) || (init.type === "ArrayExpression" && init.elements.length === 0);
}

/** The array whose type grows with what a call adds to it. */
export function growsWith(file: File, call: Node): Node | undefined {
  const { method, receiver } = methodCall(call) ?? {};
  return receiver?.type === "Identifier" &&
    (method === "push" || method === "unshift") &&
    takesTypeFromUse(file, receiver)
    ? receiver
    : undefined;
}

/** A test's `expect` is made to meet any value. So is a generic function that gives nothing of it back. */
function isSwallowed(file: File, parent: Node, value: Node): boolean {
  if (parent.type !== "CallExpression" || parent.callee === value) return false;
  if (/^expect(\.soft)?$/.test(file.sourceCode.getText(parent.callee))) return true;
  return file.types.swallows(parent, value) === "yes";
}

/** Whether a function's result may be a stray on another path too, or by its annotation, so that its type says so. */
function returnsItAnyway(file: File, owner: FunctionNode, stray: Stray): boolean {
  const answer: Answer = file.types.resultAllows(owner, stray);
  if (answer !== "unknown" || typeof stray !== "string") return answer === "yes";
  const declared = owner.returnType?.typeAnnotation;
  if (declared) return spellsMissing(owner.async ? promisedBy(declared) : declared, stray);
  const givesIt = (each: Node): boolean =>
    each.type === "ReturnStatement" && (each.argument ? nullishIn(each.argument) : "undefined") === stray;
  const runsOut =
    owner.body.type === "BlockStatement" &&
    owner.body.body.at(-1)?.type === "IfStatement" &&
    file.flow.placesAfter(owner.body).length > 0;
  return file.flow.returnsOf(owner).some(givesIt) || (runsOut && stray === "undefined");
}

/** Without types: the places that take anything, and the parameters that this file declares to take the stray. */
function isSpelledSafe(file: File, value: Node, stray: Stray): boolean {
  const { parent } = value;
  if (parent?.type === "JSXExpressionContainer") {
    const holder = parent.parent;
    return holder.type !== "JSXAttribute" || /^[a-z][a-z\d]*$/.test(file.sourceCode.getText(holder.parent.name));
  }
  if (parent?.type === "PropertyDefinition")
    return typeof stray === "string" && spellsMissing(annotationOn(parent), stray);
  return parent?.type === "CallExpression" && parent.callee !== value && isSpelledParameter(file, parent, value, stray);
}

function isSpelledParameter(file: File, call: Call, value: Node, stray: Stray): boolean {
  if (printsArguments(file, call)) return true;
  const parameter = functionIn(file, call.callee)?.params[(call.arguments as Node[]).indexOf(value)];
  if (!parameter || typeof stray !== "string") return false;
  const isOptional = parameter.type === "AssignmentPattern" || ("optional" in parameter && parameter.optional);
  return (isOptional && stray === "undefined") || spellsMissing(annotationOn(parameter), stray);
}
