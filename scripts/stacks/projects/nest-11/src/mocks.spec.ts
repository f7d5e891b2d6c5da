it("mocks a check", () => {
  const ages = new Map<string, number>();
  jest.spyOn(ages, "has");
  (ages.has as unknown as jest.Mock).mockReturnValue(true);
  expect(ages.has("ada")).toBe(true);
});
