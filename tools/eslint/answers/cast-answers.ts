import {
  argumentsOf,
  fitBothWays,
  isError,
  isSameType,
  isWritableList,
  partOf,
  Unresolved,
  type Type,
  type Typed,
} from "../../shared/compiler";
import { is, memberName, variableOf, type Call, type Node } from "../syntax";
import type { CheckedFile } from "./checked-file";
import type { NodeTypes } from "./node-types";

/** What `needless-cast` asks the compiler. Each question throws `Unresolved` where it has no answer. */
export interface CastTypes {
  isOn(option: "isolatedDeclarations" | "noUnusedLocals"): boolean;
  /** Whether a cast has the type of its operand. */
  keepsType(operand: Node, cast: Node): boolean;
  /**
   * Whether a cast is to a plain array of the items that its operand has. Pairs that are taken apart at once need not be
   * assignable to each other, which the compiler denies once they have more than 25 keys.
   */
  keepsItems(list: Node, cast: Node, areTakenApart: boolean): boolean;
  /** Whether the compiler can infer the values of an object or a list from its type. From `any`, `{}` or `[]` it cannot. */
  showsValues(argument: Node): boolean;
  /** Whether a call has type parameters to infer. */
  infers(call: Call): boolean;
  /** Whether a name or a property is declared with a type parameter, and is read as its constraint here. */
  showsConstraint(reference: Node): boolean;
  /** Whether a value in an object or an array keeps a literal type, because one is wanted there. */
  keepsLiteral(value: Node): boolean;
  isUnion(node: Node): boolean;
}

/** In `[Key, Value][]`, the values lie two type arguments deep. */
const depthOfValues = 2;

export function castTypesOf(file: CheckedFile, nodeTypes: NodeTypes, isComponent: boolean): CastTypes {
  const { checker } = file;

  const typed = (type: Type): Typed => ({ program: file, type });

  function known<Value>(value: Value | undefined): Value {
    if (value === undefined) throw new Unresolved();
    return value;
  }

  /** An `any` keeps its cast anyway. Only in a component does it stand for types that just the framework's checker sees. */
  function typeOf(node: Node): Type {
    const type = isComponent ? nodeTypes.typeOf(node) : checker.getTypeAtLocation(known(file.nodeOf(node)));
    return known(isError(type) ? undefined : type);
  }

  function isBlank(type: Type, depth: number): boolean {
    if (type.intrinsicName === "any" || type.intrinsicName === "never") return true;
    return depth > 0 && argumentsOf(file, type).some((each) => isBlank(each, depth - 1));
  }

  function hasMembers(type: Type): boolean {
    const apparent = checker.getApparentType(type);
    return checker.getIndexInfosOfType(apparent).length + checker.getPropertiesOfType(apparent).length > 0;
  }

  function declaredTypeOf(reference: Node): Type | undefined {
    if (is(reference, "MemberExpression")) return partOf(file, typeOf(reference.object), memberName(reference));
    const name = variableOf(reference)?.name;
    return name && typeOf(name);
  }

  const isGeneric = (type: Type): boolean =>
    file.membersOf(type).some((member) => (checker.getBaseConstraintOfType(member) ?? member) !== member);
  const hasLiteral = (type: Type): boolean => checker.getBaseTypeOfLiteralType(type) !== type;

  return {
    isOn: (option) => file.options()[option] === true,
    keepsType(operand, cast) {
      const [own, wanted] = [typeOf(operand), typeOf(cast)];
      return fitBothWays(typed(own), typed(wanted)) && isSameType(typed(own), typed(wanted));
    },
    keepsItems(list, cast, areTakenApart) {
      const wanted = typeOf(cast);
      if (!checker.isArrayType(wanted) || !isWritableList(file, wanted)) return false;
      const [own, item] = [partOf(file, typeOf(list)), known(partOf(file, wanted))];
      return (
        own !== undefined &&
        (areTakenApart || fitBothWays(typed(own), typed(item))) &&
        isSameType(typed(own), typed(item))
      );
    },
    showsValues(argument) {
      const members = file.membersOf(typeOf(argument));
      return members.some((member) => !isBlank(member, depthOfValues) && hasMembers(member));
    },
    infers(call) {
      const { declaration } = known(nodeTypes.signatureOf(call));
      const { typeParameters = [] } = (declaration && file.declarationOf(declaration)) ?? {};
      return !call.typeArguments && typeParameters.length > 0;
    },
    showsConstraint(reference) {
      const declared = declaredTypeOf(reference);
      return declared !== undefined && !isGeneric(typeOf(reference)) && isGeneric(declared);
    },
    keepsLiteral: (value) => hasLiteral(typeOf(value)) && hasLiteral(nodeTypes.contextOf(value) ?? typeOf(value)),
    isUnion: (node) => file.membersOf(typeOf(node)).length > 1,
  };
}
