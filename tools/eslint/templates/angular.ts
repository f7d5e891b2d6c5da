import type { Node, SourceCode } from "../syntax";
import { converterFor, kindOf, listOf, partsOf, type Markup } from "./angular-expressions";
import { takesAnything } from "./angular-inputs";
import { runsInside } from "./angular-inside";
import { binding, component, condition, constant, detached, fragment, loop, make } from "./form";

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

  /** The cases of `@switch (true)`, each of which is a condition. Since Angular 21.1, several can share one body, as a group. */
  function cases([first, ...rest]: Markup[]): Node[] {
    if (!first) return [];
    const tests = testsOf(first);
    if (isDefault(first)) return [bodyOf(first)];
    const test = tests.map(take).reduce((left, right) => make("LogicalExpression", { operator: "||", left, right }));
    return [condition(test, [bodyOf(first)], cases(rest))];
  }

  /** `*ngIf`, `*ngFor`, and any other `ng-template`. */
  function template(given: Markup): Node {
    const inputs = listOf(given.templateAttrs, given.inputs).filter((each) => kindOf(each) === "BoundAttribute");
    const [test, list] = ["ngIf", "ngForOf"].map((name) => inputs.find((each) => each.name === name)?.value);
    const [first, ...others] = listOf(given.variables);
    const inner = list
      ? loop(first && take(first), take(list), [bodyOf(given, others)], true)
      : bodyOf(given, first, others);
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
      case "SwitchBlock": {
        // A `@default` may stand before other cases.
        const groups = listOf(given.groups ?? given.cases).sort((a, b) => Number(isDefault(a)) - Number(isDefault(b)));
        const isOnTrue = listOf(listOf(given.expression)[0]?.ast)[0]?.value === true;
        return isOnTrue ? cases(groups) : [];
      }
      case "ForLoopBlock":
        return loop(take(given.item), take(given.expression), [bodyOf(given, given.contextVariables)], true);
      case "Template":
        return template(given);
      // `@error (let error; when test)`
      case "BoundaryErrorBlock": {
        const body = bodyOf(given);
        const shown = given.expression ? condition(take(given.expression), [body], []) : body;
        return fragment([shown], variablesOf(given).map(take));
      }
      default:
        if (isExpression(given)) return binding(take(given), false);
        return given.children ? bodyOf(given, variablesOf(given)) : [];
    }
  }

  /** After the code for a node comes that for every part that is left, so no expression is passed over. */
  function statementsOf(nodes: Markup[], isShown: boolean): Node[] {
    return nodes.flatMap((given) => {
      if (done.has(given)) return [];
      done.add(given);
      const own = codeOf(given, isShown);
      const parts = (isExpression(given) ? [] : partsOf(given)).flatMap((part) =>
        statementsOf([part], isPartShown(part, given, isShown)),
      );
      const code = [own, parts].flat();
      return code.length === 0 || isExpression(given) || runsInside(given)
        ? code
        : detached(code, variablesOf(given).map(take));
    });
  }

  return component([], statementsOf(listOf((sourceCode.ast as unknown as Markup).templateNodes), true));
}

/** Markup has a line and a column for its start, and an expression only an offset. */
function isExpression(given: Markup): boolean {
  return typeof given.sourceSpan?.start === "number";
}

/** The names that a block declares, in whichever field. */
function variablesOf(block: Markup): Markup[] {
  return partsOf(block).filter((part) => kindOf(part) === "Variable");
}

/** Whether the value of a part of a node is only shown, or dropped as that of a handler is. */
function isPartShown(part: Markup, holder: Markup, isHolderShown: boolean): boolean {
  if (kindOf(part) === "BoundAttribute") return takesAnything(part, holder);
  return isHolderShown || kindOf(part) === "BoundEvent";
}

function testsOf(group: Markup): unknown[] {
  return listOf(group.cases ?? group).map(({ expression }) => expression);
}

function isDefault(group: Markup): boolean {
  return !testsOf(group).every(Boolean);
}
