import { serve } from '@epicseg/core';
import { runPieces } from './pass/share.ts';
import { descend } from './search/descent.ts';

export default serve({ runPieces, descend });
