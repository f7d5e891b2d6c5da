import { functionIn } from "../changes";
import type { File } from "../file";
import { gapAt, pointsAt } from "../flow";
import {
  annotationOn,
  dottedName,
  is,
  isCallback,
  isCast,
  isFunction,
  isGlobal,
  methodCall,
  missingIn,
  ownerOf,
  resultsOf,
  spellsMissing,
  unwrap,
  variableOf,
  type FunctionNode,
  type Missing,
  type Node,
} from "../syntax";

// The places where a value may be missing without harm, because the compiler takes over again. Any other place is unsafe.

export function isSafeAt(file: File, value: Node, missing: Missing): boolean {
  if (isTakenAsItIs(file, outermostLiteral(value))) return true;
  const returner = functionReturning(value);
  if (returner && !returner.generator && returnsItAnyway(file, returner, missing)) return true;
  const allowed = file.types.contextAllows(value, missing);
  return allowed === undefined ? isSpelledSafe(value, missing) : allowed && keepsWantedType(file, value, false);
}

/** Whether a list may have missing items where it stands. */
export function isSafeListAt(file: File, list: Node, missing: Missing): boolean {
  return file.types.contextAllowsItems(list, missing) === true && keepsWantedType(file, list, true);
}

function outermostLiteral(value: Node): Node {
  const { parent } = value;
  if (is(parent, "ArrayExpression")) return outermostLiteral(parent);
  return is(parent, "Property") && parent.value === value ? outermostLiteral(parent.parent) : value;
}

/** The functions of the standard library that take any value. Only types can tell that of the others. */
const takeAnything = new Set([
  "Boolean",
  "String",
  "JSON.stringify",
  "console.assert",
  "console.debug",
  "console.dir",
  "console.error",
  "console.info",
  "console.log",
  "console.table",
  "console.trace",
  "console.warn",
]);

/** Whether a value is dropped or only shown, as in a template's `:class="{ on: value }"`, or a call takes it whatever it holds. */
function isTakenAsItIs({ types }: File, argument: Node): boolean {
  const call = argument.parent;
  if (is(call, "ExpressionStatement")) return true;
  if (!is(call, "CallExpression") || call.callee === argument || listGrownBy(call)) return false;
  if (isGlobal(call.callee, takeAnything)) return true;
  // A test's `expect` is made to meet any value. So is a generic function that gives nothing of it back, if the call leaves the type to it.
  const isSwallowed =
    !call.typeArguments &&
    (["expect", "expect.soft"].includes(dottedName(call.callee)) || types.swallows(call, argument));
  return isSwallowed || types.contextIsUntyped(argument) === true;
}

export function functionReturning(value: Node): FunctionNode | undefined {
  const owner = ownerOf(value);
  return isFunction(owner) && (owner.body === value || is(value.parent, "ReturnStatement")) ? owner : undefined;
}

/** Whether the type that is wanted of a value is also the one under which it is read later. */
function keepsWantedType(file: File, value: Node, isNested: boolean): boolean {
  const { parent } = value;
  /** An assignment narrows a union to the member that fits what was assigned. */
  const staysWhole = (target: Node): boolean => !isNested || file.types.hasSeveralShapes(target) === false;
  if (isCast(parent))
    return file.sourceCode.getText(parent.typeAnnotation) !== "const" || keepsWantedType(file, parent, isNested);
  switch (parent?.type) {
    case "ChainExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "TSNonNullExpression":
      return keepsWantedType(file, parent, isNested);
    case "ArrayExpression":
    case "ObjectExpression":
    case "Property":
      return keepsWantedType(file, parent, true);
    case "ArrowFunctionExpression":
    case "ReturnStatement":
    case "YieldExpression": {
      const owner = ownerOf(value);
      return (
        isFunction(owner) && (Boolean(owner.returnType) || (isCallback(owner) && keepsWantedType(file, owner, true)))
      );
    }
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== value && !listGrownBy(parent);
    case "PropertyDefinition":
    case "AccessorProperty":
      return Boolean(parent.typeAnnotation);
    case "VariableDeclarator":
      return Boolean(parent.id.typeAnnotation) && staysWhole(parent.id);
    case "AssignmentExpression":
      return (
        !is(parent.left, "ArrayPattern", "ObjectPattern") && !takesTypeFromUse(parent.left) && staysWhole(parent.left)
      );
    default:
      return is(parent, "JSXExpressionContainer", "JSXSpreadAttribute", "TemplateLiteral");
  }
}

/** `let found;` and `const all = []` get their types from what is put into them. */
export function takesTypeFromUse(target: Node): boolean {
  const name = is(target, "MemberExpression") && target.computed ? target.object : target;
  const declarator = variableOf(unwrap(name))?.declaration;
  if (!is(declarator, "VariableDeclarator") || declarator.id.typeAnnotation) return false;
  const { init, parent } = declarator;
  if (!init) return !is(parent.parent, "ForOfStatement");
  return Boolean(missingIn(init)) || (is(init, "ArrayExpression") && init.elements.length === 0);
}

/** The array whose type grows with what a call adds to it. */
export function listGrownBy(call: Node | undefined): Node | undefined {
  const { method, receiver } = methodCall(call) ?? {};
  return is(receiver, "Identifier") && (method === "push" || method === "unshift") && takesTypeFromUse(receiver)
    ? receiver
    : undefined;
}

/** Whether a function's result may be missing on another path too, or by its annotation, so that its type says so. */
function returnsItAnyway(file: File, owner: FunctionNode, missing: Missing): boolean {
  const { body, returnType, async } = owner;
  const allowed = file.types.resultAllows(owner, missing);
  if (allowed !== undefined) return allowed;
  const declared = returnType?.typeAnnotation;
  if (declared)
    return spellsMissing(
      async && is(declared, "TSTypeReference") ? declared.typeArguments?.params[0] : declared,
      missing,
    );
  if (resultsOf(owner).some((result) => (result ? missingIn(result) : "undefined") === missing)) return true;
  // A fact that nothing makes has a gap wherever the code can be reached.
  const endsInIf = is(body, "BlockStatement") && is(body.body.at(-1), "IfStatement");
  return (
    missing === "undefined" && endsInIf && Boolean(gapAt(file, { id: "unreachable", threats: [] }, pointsAt(body)))
  );
}

/** Without types: the places that take anything, and those that this file declares to take a missing value. */
function isSpelledSafe(value: Node, missing: Missing): boolean {
  const { parent } = value;
  if (is(parent, "JSXExpressionContainer")) {
    const element = is(parent.parent, "JSXAttribute") && parent.parent.parent.name;
    return !element || (is(element, "JSXIdentifier") && /^[a-z][a-z\d]*$/.test(element.name));
  }
  const parameter =
    is(parent, "CallExpression") && functionIn(parent.callee)?.params[(parent.arguments as Node[]).indexOf(value)];
  const target = parameter || (is(parent, "PropertyDefinition") ? parent : undefined);
  const isOptional = is(target, "AssignmentPattern") || (is(target, "Identifier") && target.optional);
  return (isOptional && missing === "undefined") || spellsMissing(annotationOn(target), missing);
}
