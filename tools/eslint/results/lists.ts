import { functionIn, referenceOf } from "../changes";
import type { File } from "../file";
import { isImpliedBy, presence } from "../flow";
import {
  builtIn,
  is,
  isCallback,
  isGlobal,
  memberName,
  methodCall,
  resultOf,
  unwrap,
  type MethodCall,
  type Missing,
  type Node,
} from "../syntax";
import { isSafeListAt } from "./sinks";

/** What follows a value on from here. Each method gives the places where that value is used unsafely. */
export interface Follower {
  file: File;
  follow(value: Node, missing: Missing): Node[];
  followStore(target: Node, store: Node, missing: Missing): Node[];
  followStoredList(name: Node, missing: Missing): Node[];
}

/** The unsafe uses of a list whose items may be missing although its type denies that. */
export function followList(follower: Follower, list: Node, missing: Missing): Node[] {
  const { parent } = list;
  switch (parent?.type) {
    case "ChainExpression":
    case "ConditionalExpression":
    case "TSNonNullExpression":
      return "test" in parent && parent.test === list ? [] : followList(follower, parent, missing);
    case "SpreadElement":
      return is(parent.parent, "ArrayExpression") ? followList(follower, parent.parent, missing) : [list];
    case "MemberExpression": {
      const call = methodCall(parent.parent);
      if (call?.receiver === list) return throughMethod(follower, call, missing);
      const isWritten = is(parent.parent, "AssignmentExpression") && parent.parent.left === parent;
      if (isWritten || memberName(parent) === "length") return [];
      return parent.computed && parent.object === list ? follower.follow(parent, missing) : [list];
    }
    case "ForOfStatement": {
      const { left } = parent;
      return follower.followStore(is(left, "VariableDeclaration") ? left.declarations[0].id : left, left, missing);
    }
    case "VariableDeclarator":
      if (is(parent.id, "Identifier") && !parent.id.typeAnnotation)
        return follower.followStoredList(parent.id, missing);
  }
  return isSafeListAt(follower.file, list, missing) ? [] : [list];
}

function throughMethod(follower: Follower, { call, method, receiver, argument }: MethodCall, missing: Missing): Node[] {
  const known = builtIn(call);
  const givesItems = known?.gives !== undefined && known.gives !== "item";
  if (!known?.callback || !argument) {
    if (givesItems) return followList(follower, call, missing);
    // These hand the items on in ways that are not followed. The type of a single item allows `undefined`.
    return !known || ["entries", "flat", "splice", "toSpliced", "values", "with"].includes(method) ? [receiver] : [];
  }
  const isSifted = method !== "map" && method !== "flatMap" && rejects(follower.file, argument, missing);
  const callback = unwrap(argument);
  if (!isCallback(callback)) return isSifted ? [] : [receiver];
  const { items, whole = Infinity } = known.callback;
  if (callback.params.length > whole) return [receiver];
  const parameters = items.flatMap((index) => callback.params[index] ?? []);
  return [
    ...parameters.flatMap((parameter) => follower.followStore(parameter, callback, missing)),
    ...(givesItems && !isSifted ? followList(follower, call, missing) : []),
  ];
}

/** Whether a test lets no missing value through: `Boolean`, `(each) => each !== undefined`, or a guard that does that. */
function rejects(file: File, test: Node, missing: Missing): boolean {
  if (isGlobal(test, new Set(["Boolean"])) || file.types.guardsAgainst(test, missing)) return true;
  const callback = functionIn(test);
  const [result, name] = [resultOf(callback), callback?.params[0] && referenceOf(file, callback.params[0])];
  return Boolean(callback && result && name && isImpliedBy(presence(file, name, callback, missing), result, "truthy"));
}
