import type { TSESLint } from "@typescript-eslint/utils";
import type { Node } from "./nodes";

// angular-eslint's tree of a template is no ESTree. This builds one from it, with blocks in the shapes that the rules
// know from Svelte, and names that are declared as in Vue.

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A node of Angular's compiler, with the fields that are read here. */
interface Given {
  type: string;
  sourceSpan: { start: number | { offset: number }; end: number | { offset: number } };
  name: string;
  operation: string;
  value: unknown;
  [field: string]: unknown;
}

export function isAngularTemplate({ ast }: SourceCode): boolean {
  return "templateNodes" in ast;
}

const listOf = (value: unknown): Given[] =>
  [value].flat().filter((each): each is Given => typeof each === "object" && each !== null && "type" in each);

/** The calls of a template, in the order they run. */
export function angularCalls(sourceCode: SourceCode): Node[] {
  const calls: Node[] = [];
  const partsOf = (given: Given): Given[] =>
    (sourceCode.visitorKeys[given.type] ?? []).flatMap((key) => listOf(given[key]));

  function make(type: string, { sourceSpan }: Given, fields: Record<string, unknown> = {}): Node {
    const range = [sourceSpan.start, sourceSpan.end].map((at) => (typeof at === "number" ? at : at.offset));
    const [start, end] = range.map((at) =>
      sourceCode.getLocFromIndex(Math.min(Math.max(at, 0), sourceCode.text.length)),
    );
    const node = { type, range, loc: { start, end }, ...fields } as Node;
    for (const child of Object.values(fields).flatMap(listOf)) child.parent = node;
    if (type === "CallExpression") calls.push(node);
    return node;
  }
  const nameFor = (given: Given, name = given.name): Node => make("Identifier", given, { name });

  /** Once a chain has had a `?.`, the rest of it is skipped too. */
  function link(given: Given, start: Node): boolean {
    return given.type.startsWith("Safe") || ("optional" in start && start.optional === true);
  }

  function expression(wrapped: unknown, isMap = false): Node {
    const given = wrapped as Given;
    switch (given.type) {
      case "ASTWithSource":
        return expression(given.ast);
      case "ParenthesizedExpression":
        return expression(given.expression, isMap);
      case "PropertyRead":
      case "SafePropertyRead": {
        if (/^(Implicit|This)Receiver$/.test((given.receiver as Given).type)) return nameFor(given);
        const object = expression(given.receiver, /^(has|get)$/.test(given.name));
        return make("MemberExpression", given, { object, property: nameFor(given), optional: link(given, object) });
      }
      case "KeyedRead":
      case "SafeKeyedRead": {
        const [object, property] = [expression(given.receiver), expression(given.key)];
        return make("MemberExpression", given, { object, property, computed: true, optional: link(given, object) });
      }
      case "Call":
      case "SafeCall": {
        const [callee, values] = [expression(given.receiver), listOf(given.args).map((each) => expression(each))];
        const optional = link(given, callee);
        // A signal gives the same value twice, as a getter does. But the compiler narrows no map that a call gave.
        return values.length === 0 && !isMap && !/^(keys|clear)$/.test((given.receiver as Given).name)
          ? make("MemberExpression", given, { object: callee, property: nameFor(given, "()"), optional })
          : make("CallExpression", given, { callee, arguments: values, optional });
      }
      case "Binary": {
        const type = /^(&&|\|\||\?\?)$/.test(given.operation) ? "LogicalExpression" : "BinaryExpression";
        return make(type, given, {
          operator: given.operation,
          left: expression(given.left),
          right: expression(given.right),
        });
      }
      case "Conditional": {
        const [test, consequent, alternate] = [given.condition, given.trueExp, given.falseExp].map((each) =>
          expression(each),
        );
        return make("ConditionalExpression", given, { test, consequent, alternate });
      }
      case "PrefixNot":
        return make("UnaryExpression", given, { operator: "!", argument: expression(given.expression) });
      case "NonNullAssert":
        return make("TSNonNullExpression", given, { expression: expression(given.expression, isMap) });
      case "LiteralPrimitive":
        return given.value === undefined
          ? nameFor(given, "undefined")
          : make("Literal", given, { value: given.value, raw: JSON.stringify(given.value) });
      case "Chain":
        return make("SequenceExpression", given, {
          expressions: listOf(given.expressions).map((each) => expression(each)),
        });
      default:
        return make("AngularExpression", given, { parts: partsOf(given).map((each) => expression(each)) });
    }
  }

  /** Text shows any value. So does an attribute, unless its element is a component. */
  function shown(given: Given, value: unknown, takesAnything: boolean): Node[] {
    const inner = ((value as Given | undefined)?.ast ?? value) as Given | undefined;
    const parts = inner?.type.startsWith("Interpolation") ? listOf(inner.expressions) : listOf(inner);
    const holder = takesAnything || parts[0] !== inner ? "SvelteMustacheTag" : "SvelteBinding";
    return parts.map((each) => make(holder, given, { expression: expression(each) }));
  }

  function guarded(given: Given, test: unknown, inside: () => Node[], otherwise?: () => Node[]): Node {
    const fields = { expression: expression(test), children: inside() };
    return make("SvelteIfBlock", given, {
      ...fields,
      else: otherwise && make("SvelteElseBlock", given, { children: otherwise() }),
    });
  }

  function branches([first, ...rest]: Given[]): Node[] {
    if (!first?.expression) return first ? markup(first.children) : [];
    return [
      guarded(
        first,
        first.expression,
        () => markup(first.children),
        () => branches(rest),
      ),
    ];
  }

  /** A block that declares names. The first is the item, if there is a list. */
  function declaring(given: Given, names: Given[], list: unknown, inside: () => Node[]): Node {
    const ids = names.map((each) => nameFor(each));
    const variables = ids.map((id) => ({ id }));
    const loop = list ? { expression: expression(list), context: ids[0] } : {};
    return make("SvelteEachBlock", given, { ...loop, variables, children: inside() });
  }

  function markup(nodes: unknown, element = ""): Node[] {
    return listOf(nodes).flatMap((given): Node[] => {
      switch (given.type) {
        case "BoundText":
          return shown(given, given.value, true);
        case "BoundAttribute":
        case "LetDeclaration":
          return shown(given, given.value, given.type === "BoundAttribute" && !element.includes("-"));
        case "BoundEvent":
          return shown(given, given.handler, true);
        case "IfBlock":
          return branches(listOf(given.branches));
        case "ForLoopBlock":
          return [
            declaring(given, [given.item as Given], given.expression, () => markup(given.children)),
            ...markup(given.empty),
          ];
        case "Template": {
          const bound = (name: string): unknown =>
            [...listOf(given.templateAttrs), ...listOf(given.inputs)].find(
              (each) => each.name === name && each.type === "BoundAttribute",
            )?.value;
          const inside = (): Node[] => [
            declaring(given, given.variables as Given[], bound("ngForOf"), () => markup(given.children)),
          ];
          return bound("ngIf") ? [guarded(given, bound("ngIf"), inside)] : inside();
        }
        case "ASTWithSource":
          return shown({ ...given, sourceSpan: (given.ast as Given).sourceSpan }, given, true);
        default:
          return markup(partsOf(given), given.type === "Element" ? given.name : element);
      }
    });
  }

  const { ast } = sourceCode;
  const whole = { sourceSpan: { start: 0, end: sourceCode.text.length } } as Given;
  const root = make("VElement", whole, { children: markup((ast as unknown as Given).templateNodes) });
  make("VDocumentFragment", whole, { children: [root] }).parent = ast;
  return calls;
}
