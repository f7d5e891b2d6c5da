import type { Stray } from "../compiler/type-facts";
import { functionIn, iterationOf } from "../effects/callbacks";
import { referenceOf } from "../effects/naming";
import type { File } from "../file";
import { implies } from "../flow/conditions";
import { idOf } from "../lib/memory";
import { isCallback, methodCall, propertyName, resultOf, unwrap, type MethodCall, type Node } from "../syntax/nodes";
import { targetsIn } from "../syntax/patterns";
import { isGlobal } from "../syntax/variables";
import { isSafeListAt } from "./sinks";
import { Cleared, namesFor } from "./stored";
import type { Follower } from "./uses";

/** Follows a list whose items may be strays although its type denies that, and gives the uses that do not cope with it. */
export class ListFollower {
  private readonly followed = new Set<string>();

  constructor(
    private readonly file: File,
    private readonly items: Follower,
  ) {}

  follow(list: Node, stray: Stray): Node[] {
    const { parent } = list;
    switch (parent?.type) {
      case "ChainExpression":
      case "TSNonNullExpression":
        return this.follow(parent, stray);
      case "ConditionalExpression":
        return parent.test === list ? [] : this.follow(parent, stray);
      case "SpreadElement":
        return parent.parent.type === "ArrayExpression" ? this.follow(parent.parent, stray) : [parent];
      case "MemberExpression": {
        if (parent.object !== list) return [parent];
        const call = methodCall(parent.parent);
        if (call?.receiver === list) return this.throughMethod(call, stray);
        const isWritten = parent.parent.type === "AssignmentExpression" && parent.parent.left === parent;
        if (isWritten || propertyName(parent) === "length") return [];
        return parent.computed ? this.items.follow(parent, stray) : [parent];
      }
      case "ForOfStatement":
        return this.intoPattern(parent.left, parent.left, stray);
      case "VariableDeclarator":
        if (parent.id.type === "Identifier" && !parent.id.typeAnnotation) return this.store(parent.id, stray);
    }
    return isSafeListAt(this.file, list, stray) ? [] : [parent ?? list];
  }

  /** The unsafe uses of a variable that holds such a list. */
  store(name: Node, stray: Stray): Node[] {
    const { file } = this;
    const target = referenceOf(file, name);
    if (!target || this.items.isReadOutOfSight(name)) return [name];
    const key = `${target.id} ${typeof stray === "string" ? stray : idOf(stray)}`;
    if (this.followed.has(key)) return [];
    this.followed.add(key);
    return file.depth.descend(() => namesFor(file, target, undefined).flatMap((read) => this.follow(read, stray)));
  }

  private intoPattern(pattern: Node, store: Node, stray: Stray): Node[] {
    const [name] = targetsIn(pattern);
    const isPlain =
      name && (name === pattern || (name.parent?.type === "VariableDeclarator" && name.parent.id === name));
    return isPlain ? this.items.store(name, store, stray) : [pattern];
  }

  private throughMethod({ call, method = "", argument }: MethodCall, stray: Stray): Node[] {
    if (/^(includes|indexOf|lastIndexOf|join|push|unshift)$/.test(method)) return [];
    if (/^(concat|reverse|slice|toReversed)$/.test(method)) return this.follow(call, stray);
    if (/^(at|pop|shift)$/.test(method)) return [];
    if (!argument || !/^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|some)$/.test(method)) return [call];

    const isSifted = this.rejects(argument, stray);
    const callback = unwrap(argument);
    if (!isCallback(callback)) return isSifted && method !== "map" && method !== "flatMap" ? [] : [call];
    const [item] = callback.params;
    if (callback.params.length > (iterationOf(call)?.whole ?? 0)) return [call];
    return [
      ...(item ? this.intoPattern(item, callback, stray) : []),
      ...(method === "filter" && !isSifted ? this.follow(call, stray) : []),
    ];
  }

  /** Whether a test lets no stray through: `Boolean`, `(each) => each !== undefined`, or a guard that does that. */
  private rejects(test: Node, stray: Stray): boolean {
    const { file } = this;
    if (typeof stray !== "string") return false;
    if (isGlobal(file, test, /^Boolean$/) || file.types.guardsAgainst(test, stray) === "yes") return true;
    const callback = functionIn(file, test);
    const [result, item] = callback && !callback.async ? [resultOf(callback), callback.params[0]] : [];
    const name = item && referenceOf(file, item);
    if (!callback || !result || !name) return false;
    const fact = new Cleared(file, name, callback, stray);
    return implies(result, "truthy", (part, known) => fact.shownBy(part, known));
  }
}
