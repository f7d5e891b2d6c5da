const ages = new Map([["ada", 36]]);
if (ages.has("ada")) console.log(ages.get("ada") + 1);

export {};
