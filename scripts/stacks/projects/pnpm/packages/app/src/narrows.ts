import { defaults, names } from "settings";

export const values: number[] = names.map((name) => defaults[name]);
