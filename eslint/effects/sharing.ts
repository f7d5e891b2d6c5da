import type { File } from "../file";
import { remembered } from "../lib/memory";
import { functionAround, methodCall, propertyName, unwrap, withWrappers, type Node } from "../syntax/nodes";
import { writtenBy } from "../syntax/patterns";
import { isSame, variableIn, type Reference } from "../syntax/references";
import { constantOf, isExported, variableOf, type Variable } from "../syntax/variables";
import { functionIn, runsAtOnce } from "./callbacks";
import { changesArray, isHarmless, onlyReads } from "./effects";
import { referenceOf } from "./naming";

// Whether other code can reach a map or a list.

/** Whether a map is made in this function and never handed to other code, which could change it during a pause. */
export const isPrivate: (file: File, map: Node) => boolean = remembered((file, map) => {
  const declarator = constantOf(file, unwrap(map));
  const owner = declarator && file.flow.ownerOf(declarator);
  const variable = variableOf(file, unwrap(map));
  return Boolean(
    variable &&
    declarator?.init.type === "NewExpression" &&
    owner &&
    owner.type !== "Program" &&
    isKept(file, variable),
  );
});

const isKept = remembered((_: File, variable: Variable) =>
  variable.references.every(({ init, identifier: { parent } }) => {
    if (init) return true;
    if (parent.type !== "MemberExpression") return /^(ForOfStatement|ReturnStatement|SpreadElement)$/.test(parent.type);
    return /^(get|has|set|size|keys|values|entries)$/.test(propertyName(parent) ?? "");
  }),
);

/** The function that runs a node, where a callback that runs at once is part of its caller. */
function runnerOf(file: File, node: Node): Node | undefined {
  const owner = functionAround(node);
  return owner && runsAtOnce(file, owner) ? runnerOf(file, owner) : owner;
}

/** What a use of a list's name does with the list. */
function useOf(file: File, name: Node): "reads" | "changes" | "lends" {
  const whole = withWrappers(name);
  const { parent } = whole;
  switch (parent?.type) {
    case "MemberExpression": {
      const method =
        parent.parent && methodCall(parent.parent)?.receiver === whole ? (propertyName(parent) ?? "") : undefined;
      if (method === undefined) return writtenBy(parent.parent).includes(parent) ? "changes" : "reads";
      return onlyReads.test(method)
        ? "reads"
        : changesArray.test(method) || /^(add|clear|delete)$/.test(method)
          ? "changes"
          : "lends";
    }
    case "CallExpression":
    case "NewExpression":
      // What a function of this file does with it is among the effects of the call.
      return isHarmless(file, parent) || functionIn(file, parent.callee) || file.types.isOnlyRead(whole) === "yes"
        ? "reads"
        : "lends";
    case "AssignmentExpression":
      return parent.left === whole ? "changes" : "lends";
    case "VariableDeclarator":
      return parent.id === whole || parent.id.type === "ArrayPattern" ? "reads" : "lends";
    case "ReturnStatement":
      return "changes";
    default:
      return /^(ForOfStatement|SpreadElement|IfStatement|(Unary|Binary)Expression|TemplateLiteral|TSTypeQuery)$/.test(
        parent?.type ?? "",
      )
        ? "reads"
        : "lends";
  }
}

/** From which offset on other code holds a list, and could fill it whenever it runs. */
const sharedFrom = remembered((file: File, variable: Variable): number => {
  if (isExported(variable)) return 0;
  const declared = variable.defs[0]?.name;
  const home = declared && runnerOf(file, declared);
  let from = Infinity;
  for (const { identifier } of variable.references) {
    const use = useOf(file, identifier);
    if (use !== "reads" && runnerOf(file, identifier) !== home) return 0;
    if (use === "lends") from = Math.min(from, identifier.range[1]);
  }
  return from;
});

/** The assignments of a function to properties. */
const propertiesSetBy = remembered((file: File, owner: Node | undefined) =>
  file.flow
    .stepsOf(owner)
    .flatMap(writtenBy)
    .filter(({ type }) => type === "MemberExpression")
    .map((each) => referenceOf(file, each)),
);

/**
 * Whether code out of sight that runs at a step is known to hold a list. A list that came from outside and was only
 * read is trusted, as a map is. A property that this function has set is not: it is there for others to fill.
 */
export function isSharedAt(file: File, list: Reference, step: Node): boolean {
  const variable = variableIn(list);
  if (variable) return sharedFrom(file, variable) <= step.range[1];
  return propertiesSetBy(file, runnerOf(file, step) ?? file.sourceCode.ast).some((each) => isSame(each, list));
}

/** Whether no other code holds a list at a step, so that a pause leaves it alone. */
export function isUnsharedAt(file: File, list: Reference, step: Node): boolean {
  const [definition] = variableIn(list)?.defs ?? [];
  const isLocal = definition?.type === "Variable" && runnerOf(file, definition.name) === runnerOf(file, step);
  return isLocal && !isSharedAt(file, list, step);
}
