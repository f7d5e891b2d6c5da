import { computed, ref } from "vue";

const prices = ref(new Map<string, number>());
const plan = ref("");
const upperPlan = computed(() => plan.value.toUpperCase());
const reload = () => (prices.value = new Map());
const choose = (name: string) => (plan.value = name);

export function afterReload(name: string) {
  if (!prices.value.has(name)) return;
  prices.value.get(name).toFixed();
  reload();
  return prices.value.get(name) + 1; // REPORT
}

export function afterChoice(name: string) {
  if (!prices.value.has(plan.value) || !prices.value.has(upperPlan.value)) return;
  const before = prices.value.get(plan.value) + prices.value.get(upperPlan.value);
  choose(name);
  const direct = prices.value.get(plan.value); // REPORT
  return before + direct + prices.value.get(upperPlan.value); // REPORT
}
