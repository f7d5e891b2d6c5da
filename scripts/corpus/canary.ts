// Compiled beside each package. If this error is not reported, no type error would have been.
export const canary: number = "not a number";
