import { writeBedGraphRows } from './bedgraph-rows.ts';
import { surveyTrack } from './binning.ts';
import { markMeasured } from './measured.ts';
import { readTrack } from './read-track.ts';

export const signalTasks = { writeBedGraphRows, surveyTrack, markMeasured, readTrack };
export type SignalTasks = typeof signalTasks;
