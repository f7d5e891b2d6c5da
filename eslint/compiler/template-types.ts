import type { TSESLint } from "@typescript-eslint/utils";
import { ancestry, propertyName, unwrap, type Node } from "../syntax/nodes";
import { partsOf } from "../syntax/patterns";
import { bindingInTemplate, blockLoop } from "../syntax/templates";
import { variableOf } from "../syntax/variables";
import type { CheckedFile, Checker, Type } from "./checker";

/** What an index signature holds, such as the items of an array. */
export function indexedTypeOf(checker: Checker, type: Type | undefined): Type | undefined {
  const present = type && checker.getNonNullableType(type);
  const [index] = present ? checker.getIndexInfosOfType(present) : [];
  return index?.type ?? index?.valueType;
}

/** The compiler does not see a template. This follows a name, and the properties read from it, into the script. */
export function templateTypes(
  { checker }: CheckedFile,
  sourceCode: Readonly<TSESLint.SourceCode>,
  seenTypeOf: (node: Node) => Type | undefined,
): (node: Node) => Type | undefined {
  function propertyOf(type: Type | undefined, name: unknown): Type | undefined {
    const present = type && checker.getNonNullableType(type);
    const property = present && typeof name === "string" ? checker.getPropertyOfType(present, name) : undefined;
    return property ? checker.getTypeOfSymbol(property) : indexedTypeOf(checker, present);
  }

  function withoutRef(type: Type | undefined): Type | undefined {
    const isRef = type && checker.getPropertiesOfType(type).some(({ name }) => name.includes("@RefSymbol"));
    return isRef ? propertyOf(type, "value") : type;
  }

  /** The result of `defineProps`, whose members a template reads by name. */
  function props(): Type | undefined {
    const call = ((sourceCode.ast.body as Node[] | undefined) ?? [])
      .flatMap((each): (Node | null)[] =>
        each.type === "VariableDeclaration" ? each.declarations.map(({ init }) => init) : [each],
      )
      .map((each) => (each?.type === "ExpressionStatement" ? each.expression : each))
      .find((each) => each && /^(withDefaults\(\s*)?defineProps\b/.test(sourceCode.getText(each)));
    return call ? seenTypeOf(call) : undefined;
  }

  function typeOfName(name: Node & { name: string }): Type | undefined {
    const declared = bindingInTemplate(name)?.id ?? variableOf({ sourceCode }, name)?.defs[0]?.name;
    if (!declared) return propertyOf(props(), name.name);
    const inScript = seenTypeOf(declared);
    if (inScript) return withoutRef(inScript);
    for (const [parent] of ancestry(declared)) {
      const loop = blockLoop(parent);
      const part = partsOf(loop?.pattern ?? null).find(({ target }) => target === declared);
      if (loop && part) return part.path.reduce(propertyOf, indexedTypeOf(checker, typeOf(loop.list)));
    }
    return undefined;
  }

  function typeOf(expression: Node): Type | undefined {
    const node = unwrap(expression);
    if (node.type === "MemberExpression") return propertyOf(typeOf(node.object), propertyName(node));
    return node.type === "Identifier" ? typeOfName(node) : undefined;
  }

  // A cast changes the type, to one that no compiler has read.
  return (node) => (/^TS(AsExpression|TypeAssertion)$/.test(node.type) ? undefined : typeOf(node));
}
