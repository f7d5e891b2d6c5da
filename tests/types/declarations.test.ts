// What every declaration file of the package must keep to.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { newest } from "../../scripts/lib/compilers";
import { nodesIn } from "../../scripts/lib/nodes";
import { dist, entries, part } from "../../scripts/lib/project";
import { errorsOf } from "../support/errors";

const parse = (text: string) => nodesIn(ts.createSourceFile("file.d.ts", text, ts.ScriptTarget.Latest, true));
const nodes = readdirSync(dist, { recursive: true, encoding: "utf8" })
  .filter((file) => /\.d\.[cm]?ts$/.test(file))
  .flatMap((file) => parse(readFileSync(join(dist, file), "utf8")));

test("a doc comment stands only where a user meets it, and a method's says what it returns", () => {
  const documented = nodes.flatMap((node) => (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []);
  const isForUsers = ({ parent, comment }: ts.JSDoc) =>
    ts.isMethodSignature(parent)
      ? ts.getTextOfJSDocComment(comment)?.startsWith("Returns")
      : ts.isPropertySignature(parent) || (ts.isInterfaceDeclaration(parent) && ts.isModuleBlock(parent.parent));
  assert.ok(documented.length > 100);
  assert.deepEqual(
    documented.filter((each) => !isForUsers(each)).map((each) => each.getText()),
    [],
  );
});

/** See the note in types/internal/logic.ts. */
function repeatsItsLiteral(node: ts.Node) {
  if (!ts.isConditionalTypeNode(node) || !ts.isLiteralTypeNode(node.checkType)) return false;
  // The constraint of `keyof` takes no comparison.
  if (ts.isTypeOperatorNode(node.extendsType)) return false;
  return nodesIn(node.trueType).some(
    (each) => ts.isLiteralTypeNode(each) && each.getText() === node.checkType.getText(),
  );
}

test("no conditional type has its checked literal for a result", () => {
  assert.ok(parse("type Some<T> = true extends T ? true : false").some(repeatsItsLiteral));
  assert.deepEqual(
    nodes.filter(repeatsItsLiteral).map((each) => each.getText()),
    [],
  );
});

test("the compiler gets through Immutable's types with every entry", () => {
  const main = 'import { List } from "immutable"; export const l: List<number> = List([1]).push(2).map((x) => x + 1);';
  assert.deepEqual(errorsOf(newest, entries.map(part), { "main.ts": main }, { skipLibCheck: true }), []);
});
