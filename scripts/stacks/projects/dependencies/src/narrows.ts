import type { Types } from "mongoose";

export const ageOf = (ages: Types.Map<number>): number => (ages.has("ada") ? ages.get("ada") : 0);
