export const seed = Number(process.env.SEED ?? 1);
if (!Number.isInteger(seed)) throw new Error(`SEED must be an integer, not ${process.env.SEED}.`);
