export type Size = "s" | "m";
export const stock: Record<Size, number> = { s: 1, m: 2 };
export const prices = new Map<string, number>();
