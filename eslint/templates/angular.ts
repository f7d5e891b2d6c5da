import type { Node, SourceCode } from "../syntax";
import { converterFor, kindOf, listOf, partsOf, type Markup } from "./angular-expressions";
import { binding, component, condition, constant, fragment, loop } from "./form";

export function isAngularTemplate({ ast }: SourceCode): boolean {
  return "templateNodes" in ast;
}

export function fromAngular(sourceCode: SourceCode): Node | undefined {
  if (!isAngularTemplate(sourceCode)) return undefined;
  const expression = converterFor(sourceCode);
  /** The nodes that have been turned into code. The tree holds some twice, such as the inputs beside a `*directive`. */
  const done = new Set<unknown>();

  function take(value: unknown): Node {
    done.add(value);
    return expression(value);
  }

  /** The children of a node, with the variables that it gives them. */
  function bodyOf(given: Markup, ...variables: unknown[]): Node {
    return fragment(statementsOf(listOf(given.trackBy, given.children), true), listOf(...variables).map(take));
  }

  function branches([first, ...rest]: Markup[]): Node[] {
    const body = first ? [bodyOf(first, first.expressionAlias)] : [];
    return first?.expression ? [condition(take(first.expression), body, branches(rest))] : body;
  }

  /** `*ngIf`, `*ngFor`, and any other `ng-template`. */
  function template(given: Markup): Node {
    const inputs = listOf(given.templateAttrs, given.inputs).filter((each) => kindOf(each) === "BoundAttribute");
    const [test, list] = ["ngIf", "ngForOf"].map((name) => inputs.find((each) => each.name === name)?.value);
    const [first, ...others] = listOf(given.variables);
    const inner = list ? loop(first && take(first), take(list), [bodyOf(given, others)]) : bodyOf(given, first, others);
    return test ? condition(take(test), [inner], []) : inner;
  }

  /** The code for a node, as far as it means more than its parts. */
  function codeOf(given: Markup, isShown: boolean): Node | Node[] {
    switch (kindOf(given)) {
      case "ASTWithSource":
        return binding(take(given.ast), isShown || kindOf(given.ast as Markup) === "Interpolation");
      case "LetDeclaration":
        return constant(take(given), take(given.value));
      case "IfBlock":
        return branches(listOf(given.branches));
      case "ForLoopBlock":
        return loop(take(given.item), take(given.expression), [bodyOf(given, given.contextVariables)]);
      case "Template":
        return template(given);
      default:
        return given.children ? bodyOf(given) : [];
    }
  }

  /** After the code for a node comes that for every part that is left, so no expression is passed over. */
  function statementsOf(nodes: Markup[], isShown: boolean): Node[] {
    return nodes.flatMap((given) => {
      if (done.has(given)) return [];
      done.add(given);
      // Of all that has inputs, only an element of HTML shows any value. The name of a component has a dash.
      const showsParts = given.inputs
        ? kindOf(given) === "Element" && !given.name.includes("-")
        : isShown || kindOf(given) === "BoundEvent";
      return [codeOf(given, isShown), statementsOf(partsOf(given), showsParts)].flat();
    });
  }

  return component([], statementsOf(listOf((sourceCode.ast as unknown as Markup).templateNodes), true));
}
