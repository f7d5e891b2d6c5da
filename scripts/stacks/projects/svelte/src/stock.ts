export type Size = "s" | "m";
export type Shelf = "s" | "m";
export const stock: Record<Size, number> = { s: 1, m: 2 };
export const order = (size: Size, count = 1) => size.repeat(count);
