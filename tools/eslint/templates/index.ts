// The templates of Vue, Svelte and Angular, as statements.

export * from "./angular";
export * from "./form";
export * from "./reactive";
export * from "./svelte";
export * from "./vue";
