const size = { width: 4, height: 3 };

export const sides = (Object.keys(size) as (keyof typeof size)[]).map((key) => size[key as keyof typeof size]);
