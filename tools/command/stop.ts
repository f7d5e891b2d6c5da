/** Ends a run before anything is written. The message names the cause, and what to do about it. */
export class Stop extends Error {}
