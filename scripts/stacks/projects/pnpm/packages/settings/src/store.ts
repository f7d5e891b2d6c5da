import { observable } from "mobx";

export const store: ReadonlyMap<string, number> = observable.map();
