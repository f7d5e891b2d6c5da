export interface Invalid {
  body: string;
  messageId?: string;
  message?: string;
  /** The suggestions besides the cast, by message, with the body that each gives. */
  fixes?: Record<string, string>;
}

export const all = (messageId: string, bodies: string[]) => bodies.map((body) => ({ body, messageId }));

/** `KEY` stands for `b`, which was not proved. `a` was, and is suggested. */
export const wrongKey = (bodies: string[]) =>
  bodies.map((body) => ({
    body: body.replace("KEY", "b"),
    messageId: "otherKey",
    fixes: { useCheckedKey: body.replace("KEY", "a") },
  }));

export const guarded = (between: string) => `if (m.has(a)) { ${between}; use(m.get(a)); }`;
