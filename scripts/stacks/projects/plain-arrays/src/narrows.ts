import { ref } from "vue";
import { size } from "./size";

export const shown = ref(Object.keys(size));
export const useShown = () => ref(Object.keys(size));
export const lengths = shown.value.map((side) => size[side]);
