import { expect, test, vi, type Mocked } from "vitest";

const prefs = { theme: "dark", size: 3 };

test("maps and lists in tests", () => {
  const ages = new Map<string, number>();
  vi.spyOn(ages, "has").mockReturnValue(true);
  vi.spyOn(Map.prototype, "has").mockImplementation((key: string) => key === "ada");
  vi.spyOn(Object, "keys").mockReturnValue(["other"]);
  vi.spyOn(Object, "hasOwn").mockImplementation((_, key) => key === "theme");
  vi.mocked(ages).has.mockReturnValue(false);
  vi.mocked(ages.has).mockReturnValueOnce(true);

  // The remedy of docs/limits.md: a plain function is no predicate, and a mock is too unlike one for a single cast.
  ages.has = vi.fn(() => true) as unknown as typeof ages.has;
  const fake = { has: vi.fn(), get: vi.fn() } as unknown as Mocked<Map<string, number>>;
  fake.has.mockReturnValue(true);

  expect(Object.keys(prefs)).toEqual(["theme", "size"]);
  expect(Object.keys(prefs)).not.toContain("other");
  expect(ages.has("ada")).toBe(true);
});

test.each(Object.entries(prefs))("%s is set", (name, value) => expect(`${name.trim()}${value}`).toBeTruthy());
test.each(Object.keys(prefs))("%s is a name", (name) => expect(name.trim()).toBe(name));
