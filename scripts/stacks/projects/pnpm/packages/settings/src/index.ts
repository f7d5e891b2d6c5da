export const defaults = { retries: 3, timeout: 10 };
export const names = Object.keys(defaults);
