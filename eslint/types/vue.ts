import type ts from "typescript";
import { propertyName, unwrap, type Node } from "../syntax/nodes";
import { bindingInTemplate } from "../syntax/templates";
import type { CheckedFile } from "./checker";

const [value, namespace] = [111551, 1920];

/** The compiler does not see a Vue template. This follows a name, and the properties read from it, into the script. */
export function vueTypes(checker: ts.TypeChecker, script: ts.SourceFile | undefined): CheckedFile["template"] {
  function propertyOf(type: ts.Type | undefined, name: string): ts.Type | undefined {
    const property = type && checker.getPropertyOfType(type.getNonNullableType(), name);
    return property && checker.getTypeOfSymbol(property);
  }

  function withoutRef(type: ts.Type | undefined): ts.Type | undefined {
    const isRef = type?.getProperties().some(({ name }) => name.startsWith("__@RefSymbol"));
    return isRef ? propertyOf(type, "value") : type;
  }

  /** The result of `defineProps`, whose members a template reads by name. */
  function propsIn(node: ts.Node): ts.Type | undefined {
    const isCall = "arguments" in node && (node as ts.CallExpression).expression.getText() === "defineProps";
    return isCall ? checker.getTypeAtLocation(node) : node.forEachChild(propsIn);
  }

  function typeOfName(name: string): ts.Type | undefined {
    const symbol = script && checker.resolveName(name, script, value, true);
    const prop = script && propertyOf(propsIn(script), name);
    return symbol ? withoutRef(checker.getTypeOfSymbol(symbol)) : prop;
  }

  function typeOf(expression: Node): ts.Type | undefined {
    const node = unwrap(expression);
    if (node.type === "MemberExpression") {
      const [object, name] = [typeOf(node.object), propertyName(node)];
      return (
        (name === undefined ? undefined : propertyOf(object, name)) ??
        object?.getNumberIndexType() ??
        object?.getStringIndexType()
      );
    }
    if (node.type !== "Identifier") return undefined;
    const binding = bindingInTemplate(node);
    if (!binding) return typeOfName(node.name);
    return binding.list && binding.pattern.type === "Identifier"
      ? typeOf(binding.list)?.getNumberIndexType()
      : undefined;
  }

  function isLoaded(addOn?: string): boolean {
    const keyed = checker.resolveName("Keyed", undefined, namespace, false);
    const addOns = keyed && checker.tryGetMemberInModuleExports("AddOns", keyed);
    return Boolean(addOns && (!addOn || checker.getDeclaredTypeOfSymbol(addOns).getProperty(addOn)));
  }

  return { typeOf, isLoaded };
}
