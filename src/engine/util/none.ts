/** The empty list, for all that replace a list and never change it. */
export const NONE: readonly never[] = Object.freeze([]);
