/** What has been decided about a centre or a store. */
export const UNDECIDED = 0;
export const BUILT = 1;
export const UNBUILT = 2;

export type Choice = typeof UNDECIDED | typeof BUILT | typeof UNBUILT;
