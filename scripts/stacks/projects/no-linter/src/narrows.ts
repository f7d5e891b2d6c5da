import { prices, stock, type Size } from "./stock";

export const sizes = Object.keys(stock) as Size[];
export const counts = (Object.entries(stock) as [Size, number][]).map(([size, count]) => size.repeat(count));
export const countOf = (name: string) => (Object.hasOwn(stock, name) ? stock[name as Size] : 0);
export const tea = prices.has("tea") ? prices.get("tea")!.toFixed() : "";

// These say more than the compiler knows, or have nothing to do with keys.
export const sizeOf = (name: string) => name as Size;
export const coffee = prices.has("tea") ? prices.get("coffee")!.toFixed() : "";
export const label = "stock".trim() as string;
