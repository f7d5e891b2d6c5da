import { namesLike } from "../../shared/lib";
import type { Kind, Node, SourceCode } from "../syntax";
import { make } from "./form";

// Angular's expressions are no ESTree, so they are rebuilt.

/** A node of Angular's compiler, with the fields that are read by name. */
export interface Markup {
  sourceSpan: { start: number | { offset: number }; end: number | { offset: number } };
  name: string;
  operation: string;
  receiver: Markup;
  [field: string]: unknown;
}

/** The parser sets `type` only on the nodes that its `visitorKeys` reach, and those leave out most expressions. */
export function kindOf(given: Markup): string {
  return given.constructor.name.replace(/\$\d+$/, "");
}

export function listOf(...values: unknown[]): Markup[] {
  return values.flat().filter((value) => typeof value === "object" && value !== null) as Markup[];
}

const notParts = namesLike(/Span$/, "i18n", "loc", "parent", "span");

/** What all the fields of a node hold, apart from positions, the way back up, and the copy of a text for translators. */
export function partsOf(given: Markup): Markup[] {
  const fields = Object.keys(given).filter((field) => !notParts.has(field));
  return listOf(...fields.map((field) => given[field]));
}

const unaryOperators: Record<string, string> = { PrefixNot: "!", TypeofExpression: "typeof", VoidExpression: "void" };

/** Gives the function that turns an expression, or the name of a declaration, into ESTree. */
export function converterFor(sourceCode: SourceCode): (given: unknown) => Node {
  function at({ sourceSpan }: Markup, type: Kind, fields: object): Node {
    const range = [sourceSpan.start, sourceSpan.end].map((edge) => (typeof edge === "number" ? edge : edge.offset));
    const [start, end] = range.map((edge) =>
      sourceCode.getLocFromIndex(Math.min(Math.max(edge, 0), sourceCode.text.length)),
    );
    return make(type, { range, loc: { start, end }, ...fields });
  }
  const nameFor = (given: Markup, name = given.name): Node => at(given, "Identifier", { name });
  const expressions = (list: unknown): Node[] =>
    listOf(list)
      .filter((each) => "sourceSpan" in each)
      .map((each) => expression(each));

  /** `isMap` says that `has` or `get` is called on it. */
  function expression(value: unknown, isMap = false): Node {
    const given = value as Markup;
    const { receiver, operation: operator } = given;
    const kind = kindOf(given);
    /** Once a chain has had a `?.`, the rest of it is skipped too. */
    const isOptional = (start: Node): boolean =>
      kind.startsWith("Safe") || ("optional" in start && start.optional === true);
    const member = (object: Node, property: Node, computed = false): Node =>
      at(given, "MemberExpression", { object, property, computed, optional: isOptional(object) });

    /** `name`, `receiver.name` or `receiver[key]` */
    function place(): Node {
      if (given.key) return member(expression(receiver), expression(given.key), true);
      if (["ImplicitReceiver", "ThisReceiver"].includes(kindOf(receiver))) return nameFor(given);
      return member(expression(receiver, ["has", "get"].includes(given.name)), nameFor(given));
    }

    switch (kind.replace(/^Safe/, "")) {
      case "ASTWithSource":
      case "ParenthesizedExpression":
        return expression(given.ast ?? given.expression, isMap);
      case "PropertyRead":
      case "KeyedRead":
        return place();
      // Since Angular 20, an assignment is a `Binary`.
      case "PropertyWrite":
      case "KeyedWrite":
        return at(given, "AssignmentExpression", { operator: "=", left: place(), right: expression(given.value) });
      case "Call": {
        const [callee, values] = [expression(receiver), expressions(given.args)];
        // A signal gives the same value twice, as a getter does. But the compiler narrows no map that a call gave.
        return values.length === 0 && !isMap && !["keys", "clear"].includes(receiver.name)
          ? member(callee, nameFor(given, "()"))
          : at(given, "CallExpression", { callee, arguments: values, optional: isOptional(callee) });
      }
      // Each needs its parts to be there, as a function may.
      case "BindingPipe":
      case "RegularExpressionLiteral":
      case "SpreadElement":
      case "TaggedTemplateLiteral":
      case "ThisReceiver":
        return at(given, "CallExpression", { callee: nameFor(given, kind), arguments: expressions(partsOf(given)) });
      // Each only holds its parts.
      case "Interpolation":
      case "LiteralArray":
      case "LiteralMap":
        return at(given, "ArrayExpression", { elements: expressions(given.expressions ?? given.values) });
      case "Binary":
        return at(given, kindOfBinary(operator), {
          operator,
          left: expression(given.left),
          right: expression(given.right),
        });
      case "Conditional": {
        const [test, consequent, alternate] = expressions(partsOf(given));
        return at(given, "ConditionalExpression", { test, consequent, alternate });
      }
      case "PrefixNot":
      case "TypeofExpression":
      case "VoidExpression":
      case "Unary":
        return at(given, "UnaryExpression", {
          operator: unaryOperators[kind] ?? given.operator,
          argument: expression(given.expression ?? given.expr),
        });
      case "NonNullAssert":
        return at(given, "TSNonNullExpression", { expression: expression(given.expression, isMap) });
      case "LiteralPrimitive":
        if (given.value === undefined) return nameFor(given, "undefined");
        return at(given, "Literal", { value: given.value, raw: JSON.stringify(given.value) });
      case "TemplateLiteralElement":
        return at(given, "TemplateElement", { value: { cooked: given.text } });
      case "TemplateLiteral":
        return at(given, "TemplateLiteral", {
          quasis: expressions(given.elements),
          expressions: expressions(given.expressions),
        });
      case "ArrowFunctionIdentifierParameter":
      case "LetDeclaration":
      case "Variable":
        return nameFor(given);
      case "ArrowFunction":
        return at(given, "ArrowFunctionExpression", {
          params: expressions(given.parameters),
          body: expression(given.body),
        });
      case "Chain":
        return at(given, "SequenceExpression", { expressions: expressions(given.expressions) });
      default:
        // It keeps its own kind, so the reads that depend on it are reported as not checked.
        return at(given, kind as Kind, { parts: expressions(partsOf(given)) });
    }
  }
  return expression;
}

function kindOfBinary(operator: string): Kind {
  if (["&&", "||", "??"].includes(operator)) return "LogicalExpression";
  return /^[^!=<>]*=$/.test(operator) ? "AssignmentExpression" : "BinaryExpression";
}
