export const prices = { free: 0, team: 12 };

export function priceOf(plan: string): number {
  return Object.entries(prices).find(([name]) => name === plan)?.[1] ?? 0;
}
