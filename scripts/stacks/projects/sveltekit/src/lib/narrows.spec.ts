import { expect, it } from "vitest";
import { priceOf } from "$lib/prices";

const ages = new Map<string, number>();
const [a, b] = [String(1), String(2)];
if (ages.has(a)) console.log(ages.get(b) + 1); // REPORT

it("prices a plan", () => {
  expect(priceOf("team")).toBe(12);
});
