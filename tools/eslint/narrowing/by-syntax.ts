import { idOf, memoized, unlessPending } from "../../shared/lib";
import { functionIn, originOf, referenceOf, type Threat } from "../changes";
import type { File } from "../file";
import { holdsAt, isStatementCall, type Fact, type Known } from "../flow";
import {
  branchesOf,
  builtIn,
  contains,
  dottedName,
  is,
  isAsserted,
  isSame,
  mayLeadTo,
  methodCall,
  nodesIn,
  ownerOf,
  unwrap,
  variableOf,
  type Get,
  type MethodCall,
  type Node,
  type Reference,
} from "../syntax";
import { derivationOf } from "../templates";
import { checkIn } from "./checks";

const checksIn = memoized((node: Node) => nodesIn(node).flatMap((each) => checkIn(each) ?? []));

/** Without a type, the start of its name tells a call that never returns. */
const throwers = ["abort", "error", "fail", "notFound", "panic", "redirect", "throw", "unreachable"];
const isThrower = (name: string): boolean =>
  name === "process.exit" || (!name.includes(".") && throwers.some((start) => name.startsWith(start)));

/** Decides as the compiler would with `dynamic-keys` whether a check of some key has narrowed the map of a `get`. */
export function isNarrowedBySyntax(file: File, get: Get): boolean {
  const { types } = file;
  const literal = types.literalOf(get.argument);
  // A `!` says that the author saw `undefined` there, so a call that merely may be a check does not count.
  const countsGuesses = !isAsserted(get.call);

  /** A literal proves only itself. Any other key may have the type of the one that is read. */
  const fits = ({ argument }: MethodCall): boolean => argument !== undefined && types.literalOf(argument) === literal;

  /** The fact that a map is narrowed. */
  function narrowing(map: Reference): Fact {
    const isMap = (node: Node): boolean => isSame(map, referenceOf(file, node));
    function isShownBy(part: Node, known: Known): boolean {
      if (!is(part, "CallExpression") || (known !== "truthy" && known !== "not false")) return false;
      const check = checkIn(part);
      if (check) return isMap(check.receiver) && fits(check);
      if (!part.arguments.some(isMap)) return false;
      const helper = functionIn(part.callee);
      if (helper) return checksIn(helper).some(fits);
      return countsGuesses && literal === undefined && types.guardOf(part) === undefined;
    }
    const isMadeBy = (step: Node): boolean =>
      countsGuesses && isStatementCall(step) && isThrower(dottedName(step.callee)) && types.guardOf(step) === undefined;

    const id = `narrowed ${map.id} ${idOf(ownerOf(get.call))} ${typeof literal} ${literal} ${countsGuesses}`;
    // The compiler sees no change by a call, nor an assignment in another function.
    const assignment: Threat = {
      id,
      reason: "reassigned",
      places: [],
      isMetBy: ({ target, step }) =>
        mayLeadTo(target, map) && !is(step, "CallExpression") && contains(ownerOf(step), get.call),
    };
    return { id, threats: [assignment], lasts: true, isShownBy, isMadeBy };
  }

  /** Whether a value may be a narrowed map, or a list of them. */
  function isNarrowed(expression: Node | undefined): boolean {
    if (!expression) return false;
    const node = unwrap(expression);
    const name = variableOf(node) || is(node, "MemberExpression") ? referenceOf(file, node) : undefined;
    if (name && holdsAt(file, narrowing(name), node)) return true;
    // `maps.filter((each) => each.has(key))`
    const { argument } = methodCall(node) ?? {};
    const test = argument && builtIn(node)?.gives && functionIn(argument);
    const isOfItem = (check: MethodCall): boolean => variableOf(check.receiver)?.declaration === test && fits(check);
    return (test && checksIn(test).some(isOfItem)) || unlessPending(node, () => sourcesOf(node).some(isNarrowed));
  }

  /** The expressions from which a value takes its type. */
  function sourcesOf(node: Node): (Node | undefined)[] {
    if (is(node, "MemberExpression")) return [node.computed ? node.object : derivationOf(node.object)];
    if (builtIn(node)?.gives) return [methodCall(node)?.receiver];
    return branchesOf(node) ?? [derivationOf(node) ?? originOf(file, variableOf(node))?.value];
  }

  return isNarrowed(get.receiver);
}
