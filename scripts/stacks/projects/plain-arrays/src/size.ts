export const size = { width: 4, height: 3 };
