import { flags, type Project, type Type, type TypeSymbol } from "./checker";
import { maps, proofs } from "./type-facts";

// What a type has for members, and where they are declared.

export function propertyOf({ checker }: Project, type: Type, name: string): TypeSymbol | undefined {
  const present = checker.getNonNullableType(type);
  const apparent = present && checker.getApparentType(present);
  return apparent && checker.getPropertyOfType(apparent, name);
}

/** The interface or the class that declares a member. A type literal goes by the name of its alias. */
export function declarerOf(project: Project, handle: object): string {
  const owner = project.declarationOf(handle)?.parent;
  return (owner?.name ?? owner?.parent?.name)?.text ?? "";
}

/** Whether a class declares a member that a map declares too. */
export function isOverride(project: Project, handle: object): boolean {
  const name = declarerOf(project, handle);
  if (maps.test(name) || proofs.test(name)) return false;
  return !/^(\w+\s+)*interface\s/.test(project.declarationOf(handle)?.parent?.getText() ?? "");
}

/** What each signature of a function returns. */
export function resultsOf({ checker }: Project, type: Type | undefined): (Type | undefined)[] {
  const signatures = type ? checker.getSignaturesOfType(type, flags.callSignature) : [];
  return signatures.map((signature) => checker.getReturnTypeOfSignature(signature));
}

/** Whether a parameter has a free type parameter for its type, which the result and the callbacks do not name. */
export function isSwallowed(project: Project, handle: object, index: number): boolean {
  const { parameters = [], typeParameters = [], type } = project.declarationOf(handle) ?? {};
  const types = Array.from(parameters, (each) => each.type?.getText() ?? "");
  const name = types[index];
  const free = Array.from(typeParameters).filter((each) => each.name?.text === name && !each.constraint);
  if (!type || free.length === 0) return false;
  const others = [type.getText(), ...types.filter((each) => each !== name)];
  return !others.some((text) => text.split(/[^\w$]+/).includes(name ?? ""));
}

/** Whether the names at some offsets are all known, and none is a member of a map. */
export function namesNoMap(project: Project, symbols: (TypeSymbol | undefined)[]): boolean {
  const isOfMap = (handle: object): boolean => [maps, proofs].some((names) => names.test(declarerOf(project, handle)));
  return [...new Set(symbols)].every((symbol) => symbol?.declarations && !symbol.declarations.some(isOfMap));
}
