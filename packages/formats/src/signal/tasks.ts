import { writeBedGraphRows } from './bedgraph-rows.ts';
import { readExtents } from './binning.ts';
import { readTrack } from './read-track.ts';

export const signalTasks = { writeBedGraphRows, readExtents, readTrack };
export type SignalTasks = typeof signalTasks;
