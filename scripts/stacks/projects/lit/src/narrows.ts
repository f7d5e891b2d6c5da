export function ageOf(ages: Map<string, number>, name: string): number {
  return ages.has(name) ? ages.get(name) : 0;
}
