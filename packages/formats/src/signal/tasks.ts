import { formatBedGraphRows } from './bedgraph-rows.ts';
import { readExtents } from './binning.ts';
import { readTrack } from './read-track.ts';

export const signalTasks = { formatBedGraphRows, readExtents, readTrack };
export type SignalTasks = typeof signalTasks;
