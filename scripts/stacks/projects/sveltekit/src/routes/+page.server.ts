import { prices } from "$lib/prices";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = () => ({
  prices: new Map(Object.entries(prices)),
  plan: String(),
  other: String(),
});
