import ts from "typescript";

// Puts reads under a wrong key into other people's code. No line moves.

export const declarations = `declare function plantedMapOf<Value>(value: Value): Map<string, Value>;
declare const plantedRight: string, plantedWrong: string;`;

/** A value in a function that a read can stand in for. */
export interface Place {
  value: ts.Node;
  /** The map is made and checked in front of this. */
  statement: ts.Statement;
  /** The outermost function around it. */
  owner: ts.Node;
}

/** The first value of a constant, or a name that an operator, a call or a property access takes. */
function isReplaceable(node: ts.Node): boolean {
  const { parent } = node;
  if (isConstantValue(node)) return true;
  if (!ts.isIdentifier(node) || node.text === "undefined") return false;
  if (ts.isBinaryExpression(parent)) return parent.right === node || !parent.operatorToken.getText().endsWith("=");
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === node;
  return (
    ts.isCallExpression(parent) ||
    ts.isNewExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isJsxExpression(parent)
  );
}

function isConstantValue(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isVariableDeclaration(parent) && parent.initializer === node && Boolean(parent.parent.flags & ts.NodeFlags.Const)
  );
}

function placesIn(node: ts.Node, owner: ts.Node, around?: ts.Statement): Place[] {
  // The name of a tag cannot be a call. A constant that it names can.
  if (ts.isTypeNode(node) || ("tagName" in node.parent && node.parent.tagName === node)) return [];
  const statement = ts.isBlock(node.parent) ? (node as ts.Statement) : ts.isFunctionLike(node) ? undefined : around;
  const places: Place[] = statement && isReplaceable(node) ? [{ value: node, statement, owner }] : [];
  node.forEachChild((child) => void places.push(...placesIn(child, owner, statement)));
  return places;
}

/** The places in each outermost function of a file. Its constants come first. */
export function placesByFunction(node: ts.Node): Place[][] {
  if (ts.isFunctionLike(node))
    return [placesIn(node, node).sort((a, b) => Number(isConstantValue(b.value)) - Number(isConstantValue(a.value)))];
  const found: Place[][] = [];
  node.forEachChild((child) => void found.push(...placesByFunction(child)));
  return found;
}

/** The text of a file in which each place is a read. The places must be in the order of the text. */
export function planted(text: string, places: Place[]): string {
  return places.reduceRight((code, { value, statement }) => {
    const map = `const planted = plantedMapOf(${value.getText()}); if (!planted.has(plantedRight)) throw planted; `;
    const [start, before] = [statement.getStart(), code.slice(statement.getStart(), value.getStart())];
    return `${code.slice(0, start)}${map}${before}planted.get(plantedWrong)${code.slice(value.end)}`;
  }, text);
}

/** The lines of the function that holds a place. */
export function linesOf({ owner }: Place): [first: number, last: number] {
  const lineAt = (offset: number): number => owner.getSourceFile().getLineAndCharacterOfPosition(offset).line + 1;
  return [lineAt(owner.getStart()), lineAt(owner.end)];
}
