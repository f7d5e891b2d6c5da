interface Limits {
  requests: number;
  uploads: number;
}

const plans = { free: 0, team: 12, business: 40 };

export function priceOf(plan: string): number {
  return Object.hasOwn(plans, plan) ? plans[plan] : 0;
}

export function double(limits: Limits): void {
  for (const key of Object.keys(limits)) limits[key] *= 2;
}

export function portOf(settings: Map<string, string>): number {
  return settings.has("port") ? parseInt(settings.get("port")) : 80;
}

export function countVisit(visits: Map<string, number>, page: string): void {
  visits.set(page, visits.has(page) ? visits.get(page) + 1 : 1);
}

// The only bug in this file: the values are numbers.
export function describe(limits: Limits): string[] {
  return Object.values(limits).map((limit) => limit.toUpperCase());
}
