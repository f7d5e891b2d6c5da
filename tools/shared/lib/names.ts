/** Some names. A `Set` is one, and so is a test for names that cannot be listed. */
export interface Names {
  has(name: string): boolean;
}

/** Some listed names, and any that follows a pattern. */
export function namesLike(pattern: RegExp, ...listed: string[]): Names {
  return { has: (name) => listed.includes(name) || pattern.test(name) };
}
