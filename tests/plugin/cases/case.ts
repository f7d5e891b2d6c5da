/** Bodies of the method in program.ts, by name. */
export type Cases = Record<string, string>;

export interface Invalid {
  name: string;
  body: string;
  messageId?: string;
  message?: string;
  /** The suggestions besides the cast, by message, with the body that each gives. */
  fixes?: Record<string, string>;
}

export const mapped = (cases: Cases, change: (body: string) => string): Cases =>
  Object.fromEntries(Object.entries(cases).map(([name, body]) => [name, change(body)]));

export const all = (messageId: string, cases: Cases) =>
  Object.entries(cases).map(([name, body]) => ({ name, body, messageId }));

/** `KEY` stands for `b`, which was not proved. `a` was, and is suggested. */
export const wrongKey = (cases: Cases) =>
  Object.entries(cases).map(([name, body]) => ({
    name,
    body: body.replace("KEY", "b"),
    messageId: "otherKey",
    fixes: { useCheckedKey: body.replace("KEY", "a") },
  }));

export const guarded = (between: string) => `if (m.has(a)) { ${between}; use(m.get(a)); }`;

export const checked = (cases: Cases) => mapped(cases, (body) => `if (!m.has(a)) throw a; ${body}`);
