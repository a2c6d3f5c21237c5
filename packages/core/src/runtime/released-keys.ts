// A class may extend one that a dependency has decorated with version 0.1.0. Both versions then read and write one
// plan and one state for each object. So these fields keep the keys that 0.1.0 knows them by.
export const NOT_STARTED = 'early';
export const MAY_HAVE_NEW_FIELDS = 'rescan';
export const UNTRACKED_CALLS = 'blind';
export const LAST_DECORATED = 'finisher';
