import { expect, it } from "vitest";
import { size } from "./size";

it.each(Object.keys(size))("has a %s", (side) => {
  expect(size[side]).toBeGreaterThan(0);
});
