import ts from "typescript";
import { strict } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { programOf } from "../lib/in-process";
import type { Subject } from "./lines";

/** Each kind of object type, with one field of a given name and type beside a plain one. */
const kinds: Record<string, (name: string, type: string) => string> = {
  literal: (name, type) => `type S = { title: string; ${name}: ${type} };`,
  interface: (name, type) => `interface S { title: string; ${name}: ${type} }`,
  optional: (name, type) => `interface S { title: string; ${name}?: ${type} }`,
  class: (name, type) => `declare class S { title: string; ${name}: ${type} }`,
  union: (name, type) => `type S = { title: string } | { ${name}: ${type} };`,
  "beside any": (name, type) => `type S = { title: any; ${name}: ${type} };`,
  "numeric enum": (name) => `enum E { title, ${name} } type S = typeof E;`,
  "string enum": (name) => `enum E { title = "t", ${name} = "f" } type S = typeof E;`,
};

/** Names that built-ins have too, or that a condition of the pack looks for. */
export const borrowedNames = ["description", "length", "valueOf", "toString", "then", "call", "name", "stack", "size"];

export function shapesWith(name: string, type = "null"): Subject[] {
  return Object.entries(kinds).map(([kind, declare]) => ({
    name: `${kind} with ${name}: ${type}`,
    declaration: declare(name, type),
    key: `"${name}"`,
    traits: kind === "beside any" && borrowedNames.includes(name) ? ["borrowed name beside any"] : [],
  }));
}

export const plainInterface: Subject = {
  name: "a plain interface",
  declaration: "interface S { title: string; field: null }",
  key: '"field"',
};

const unresolved = '// @ts-ignore\nimport type { Bytes } from "not-installed";\n';
const digit = "type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;";
const manyKeys = "Partial<Record<`p${Digit}${Digit}${0 | 1 | 2 | 3}`, string>>";

/** Types that each take another way through the pack's conditions. */
export const oddShapes: Subject[] = Object.entries({
  "any field": "interface S { field: any; count: number }",
  "unresolved field": `${unresolved}interface S { field: Bytes; count: number }`,
  "unresolved field of a literal": `${unresolved}type S = { field: Bytes; count: number };`,
  "unresolved toJSON": `${unresolved}interface S { field: string; toJSON?: Bytes }`,
  "unresolved type": `${unresolved}type S = Bytes;`,
  "promise field": "interface S { field: Promise<string>; count: number }",
  "function field": "interface S { field: (step: number) => void; count: number }",
  method: "interface S { field: string; add(step: number): void }",
  "private member": "declare class S { field: string; private secret }",
  getter: "const counted = { field: 1, get count() { return Object.keys(this).length; } }; type S = typeof counted;",
  "number and symbol keys": "declare const tag: unique symbol; type S = { field: 1; 4: 2; [tag]: 3 };",
  "pattern key": "interface S { field: 1; [custom: `--${string}`]: 2 }",
  "400 keys and a pattern": `${digit} interface S extends ${manyKeys} { field: 1; [custom: \`--\${string}\`]: 2 }`,
  "400 values": `${digit} type S = { [Key in keyof ${manyKeys}]-?: Key | undefined };`,
  record: "type S = Record<string, number>;",
  array: "type S = number[];",
  error: "interface S extends Error { field: number }",
  "checked object": 'type S = object & Record<"field", unknown>;',
  "empty type": "type S = {};",
  object: "type S = object;",
  any: "type S = any;",
}).map(([name, declaration]) => ({
  name,
  declaration,
  key: '"field"',
  traits: declaration.startsWith(unresolved) ? ["unresolved import"] : [],
}));

export const generatedShapes: Subject[] = [
  ...["field", ...borrowedNames].flatMap((name) => shapesWith(name)),
  ...oddShapes,
];

/** Its values are too deep for the compiler, which is a stated limit. */
const deepestType = 'import("mongoose").Mongoose';

/** The types in a scope that take no type argument, and those in its namespaces. `prefix` leads from outside to its names. */
function subjectsAmong(checker: ts.TypeChecker, symbols: ts.Symbol[], prefix: string, depth = 0): Subject[] {
  return symbols.flatMap((named) => {
    const symbol = named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    const name = prefix + named.name;
    if (!/^[\w$]+$/.test(named.name) || named.name === "default") return [];
    const isEntered = symbol.flags & ts.SymbolFlags.Module && depth === 0;
    const inner = isEntered ? subjectsAmong(checker, checker.getExportsOfModule(symbol), `${name}.`, depth + 1) : [];
    const isType = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.TypeAlias);
    const parameters = symbol.declarations?.flatMap((each) => (each as ts.InterfaceDeclaration).typeParameters ?? []);
    if (!isType || parameters?.some((each) => !each.default)) return inner;
    const [first] = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const [key, traits] = [JSON.stringify(first?.name ?? "field"), name === deepestType ? ["deep"] : []];
    return [{ name, declaration: `type S = ${name};`, key, traits }, ...inner];
  });
}

function checkerOf(main: string, options: object, parent?: string): [ts.TypeChecker, ts.SourceFile] {
  const directory = scratch(parent);
  writeFiles(directory, { "main.ts": main });
  const program = programOf(directory, { compilerOptions: { ...strict, ...options }, files: ["main.ts"] });
  const source = program.getSourceFile(program.getRootFileNames()[0] ?? "");
  if (!source) throw new Error(`${main} was not read.`);
  return [program.getTypeChecker(), source];
}

/** The interfaces of `lib.dom`. */
export function domTypes(): Subject[] {
  const [checker, source] = checkerOf("", { lib: ["es2023", "dom"] });
  const isOfDom = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.every((each) => each.getSourceFile().fileName.endsWith("lib.dom.d.ts"));
  return subjectsAmong(checker, checker.getSymbolsInScope(source, ts.SymbolFlags.Interface).filter(isOfDom), "");
}

/** The types that a package exports. It is installed in `folder`. */
export function exportedTypes(specifier: string, folder: string): Subject[] {
  const [checker, source] = checkerOf(`import "${specifier}";`, { lib: ["esnext", "dom"] }, folder);
  const module = checker.getSymbolAtLocation((source.statements[0] as ts.ImportDeclaration).moduleSpecifier);
  if (!module) throw new Error(`${specifier} has no types.`);
  return subjectsAmong(checker, checker.getExportsOfModule(module), `import("${specifier}").`);
}
