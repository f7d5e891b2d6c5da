const ages = new Map<string, number>();
const [a, b] = [String(1), String(2)];
if (ages.has(a)) console.log(ages.get(b) + 1); // REPORT

export {};
