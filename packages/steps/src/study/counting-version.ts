/**
 * The release since which the same reads and flags give the same counts. A study counts again when this changes,
 * and a workflow then replaces its model too, so raise it only with a change to what is counted.
 */
export const COUNTING_VERSION = '0.2.0';
