import { resolve } from "node:path";
import type ts from "typescript";
import { flags, isSource, type Program } from "../compiler";
import { seesGlobalObject, statementOf } from "./candidates";
import type { Deletion, Project } from "./deletion";
import { trailingComments } from "./edits";
import { useOf } from "./lists";
import { functionKinds, is, memberOfObject, nodesIn, rangeOf, withoutCasts } from "./nodes";

// A helper is a function of the project that does nothing but call `Object.keys`, `values` or `entries`.

const mentionsListing = /\bObject\.(keys|values|entries)\b/;
const listing = (node: ts.Node): string | undefined => memberOfObject(node)?.match(/^(keys|values|entries)$/)?.[0];

/** What a function returns, if that is all that it does. */
function soleResultOf({ body, modifiers, asteriskToken }: ts.FunctionLikeDeclaration): ts.Node | undefined {
  if (asteriskToken || modifiers?.some((each) => is(each, "AsyncKeyword"))) return undefined;
  if (!is(body, "Block")) return body;
  const [first] = body.statements;
  return is(first, "ReturnStatement") ? first.expression : undefined;
}

/** The method of `Object` that a value is, or passes its one parameter to. */
function methodBehind(value: ts.Node): string | undefined {
  const inner = withoutCasts(value);
  if (!is(inner, "ArrowFunction", "FunctionDeclaration", "FunctionExpression")) return listing(inner);
  const [parameter] = inner.parameters;
  const call = withoutCasts(soleResultOf(inner) ?? inner);
  if (
    !is(call, "CallExpression") ||
    inner.parameters.length !== 1 ||
    parameter?.initializer ||
    parameter?.dotDotDotToken
  )
    return undefined;
  const isPassedOn = withoutCasts(call.arguments[0] ?? call).getText() === parameter?.name.getText();
  return isPassedOn ? listing(call.expression) : undefined;
}

interface Helper {
  name: string;
  file: string;
  method: string;
}

/** The helpers of a file, by their symbols. A variable that could be assigned another function is none. */
function helpersIn(program: Program, file: string, tree: ts.SourceFile): [object | undefined, Helper][] {
  return nodesIn(tree, ["FunctionDeclaration", "VariableDeclaration"], functionKinds).flatMap((declaration) => {
    const isVariable = is(declaration, "VariableDeclaration");
    const value = isVariable ? declaration.initializer : declaration;
    const method = value && methodBehind(value);
    const { name } = declaration;
    if (!method || !name || (isVariable && !declaration.parent.getText().startsWith("const"))) return [];
    if (!seesGlobalObject(program, declaration)) return [];
    return [[program.checker.getSymbolAtLocation(name), { name: name.getText(), file, method }]];
  });
}

/** The name that a call goes by: the `keysOf` of `keysOf(…)` and of `utils.keysOf(…)`. */
function nameOf({ expression }: ts.CallExpression): ts.Node {
  return is(expression, "PropertyAccessExpression") && is(expression.expression, "Identifier")
    ? expression.name
    : expression;
}

/** These names, and any other under which an import or an export passes them on. */
function withAliases(names: string[], trees: ts.SourceFile[]): Set<string> {
  const all = new Set(names);
  for (const name of all) {
    const renaming = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")} as ([\\w$]+)`, "g");
    for (const { text } of trees) for (const [, alias = ""] of text.matchAll(renaming)) all.add(alias);
  }
  return all;
}

function replacementOf(file: string, call: ts.CallExpression, { method, ...helper }: Helper): Deletion {
  const range = rangeOf(call);
  const callee = [range[0], call.arguments.pos - 1] as const;
  return {
    id: `${file} ${range.join()}`,
    file,
    range,
    value: range,
    model: range,
    use: useOf(call),
    statement: rangeOf(statementOf(call)),
    edits: [{ range: callee, text: `Object.${method}${trailingComments(call.getSourceFile().text, callee)}` }],
    helper,
  };
}

/** Each call of a helper in some files, as the direct call that it could become, and with the node of the call. */
export function helperCallsIn({ program }: Project, edited: string[]): [ts.Node, Deletion][] {
  const { checker } = program;
  const trees = program
    .filesRead()
    .filter(isSource)
    .flatMap((file) => program.treeOf(file) ?? []);
  const declaring = trees.filter(({ text }) => mentionsListing.test(text));
  const helpers = new Map(declaring.flatMap((tree) => helpersIn(program, resolve(tree.fileName), tree)));
  const names = withAliases(
    Array.from(helpers.values(), ({ name }) => name),
    trees,
  );

  function helperOf(call: ts.CallExpression): Helper | undefined {
    const name = nameOf(call);
    if (!is(name, "Identifier") || !names.has(name.text)) return undefined;
    const symbol = checker.getSymbolAtLocation(name);
    const helper = symbol && helpers.get(symbol.flags & flags.alias ? checker.getAliasedSymbol(symbol) : symbol);
    return helper && seesGlobalObject(program, call) ? helper : undefined;
  }

  return edited.flatMap((file) => {
    const tree = program.treeOf(file);
    const calls = tree && [...names].some((name) => tree.text.includes(name)) ? nodesIn(tree, ["CallExpression"]) : [];
    return calls.flatMap((call): [ts.Node, Deletion][] => {
      const helper = helperOf(call);
      return helper ? [[call, replacementOf(file, call, helper)]] : [];
    });
  });
}
