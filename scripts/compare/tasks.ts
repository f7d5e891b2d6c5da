export interface Task {
  name: string;
  /** Compiles if the task is met. */
  code: string;
  /** The same with a helper of ts-extras, where it has one. */
  withHelper?: string;
}

export const given = `interface Size { width: number; height: number }
declare const size: Size, text: string, ages: Map<string, number>, shape: { r: number } | { w: number };
declare const sizes: Set<"s" | "m">, prices: Map<"s" | "m", number>, labels: { A: string; B: string };
type AnyOrNever<T> = 0 extends 1 & T ? true : [T] extends [never] ? true : false;
declare function known<T>(): <Actual extends T>(this: AnyOrNever<Actual> extends true ? never : void, value: Actual) => void;`;

const task = (name: string, code: string, builtIn = "", helper = ""): Task => ({
  name,
  code,
  ...(helper && { withHelper: code.replace(builtIn, `extras.${helper}`) }),
});

export const tasks: Task[] = [
  task('`get("a")` after `has("a")` is defined', 'if (ages.has("a")) ages.get("a").toFixed();'),
  task("`get(id)` after `has(id)` is defined", "if (ages.has(text)) ages.get(text).toFixed();"),
  task("keys index their object", "for (const key of Object.keys(size)) size[key]++;", "Object.keys", "objectKeys"),
  task("values of an interface are exact", "known<number>()(Object.values(size)[0]);", "Object.values", "objectValues"),
  task(
    "an entry's key tells its value",
    'for (const [key, value] of Object.entries({ a: 1, b: "" })) if (key === "a") known<number>()(value);',
    "Object.entries",
    "objectEntries",
  ),
  task(
    "`hasOwn` picks a member of a union",
    'known<number>()(Object.hasOwn(shape, "r") ? shape.r : shape.w);',
    "Object.hasOwn",
    "objectHasOwn",
  ),
  task(
    "a checked `string` indexes its object",
    "if (Object.hasOwn(labels, text)) labels[text].trim();",
    "Object.hasOwn",
    "keyIn",
  ),
  task(
    "`Set.has` narrows a wider value",
    'if (sizes.has(text)) known<"s" | "m">()(text);',
    "sizes.has(",
    "setHas(sizes, ",
  ),
  task(
    "`Map.has` narrows a wider key",
    'if (prices.has(text)) known<"s" | "m">()(text);',
    "prices.has(",
    "mapHas(prices, ",
  ),
  task(
    "`fromEntries` keeps each key's type",
    'known<number>()(Object.fromEntries([["a", 1], ["b", ""]] as const).a);',
    "Object.fromEntries",
    "objectFromEntries",
  ),
  task(
    "a subclass overrides `has` as it is",
    "class Some extends Map<string, 1> { has(key: string) { return !key; } }",
  ),
  task("`JSON.parse` gives no `any`", "known<unknown>()(JSON.parse(text));"),
];
