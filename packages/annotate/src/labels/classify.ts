import type { Kind } from './kinds.ts';
import type { Role } from './roles.ts';
import type { MarkSignal, StateSignal } from './signals.ts';

/** Levels, from 0 (background) to 1 (the mark's highest state). */
const PRESENT = 0.3;
const CLEAR = 0.5;
const STRONG = 0.72;
const ENRICHED_FOLD = 2;

export const isEnriched = ({ fold, level }: MarkSignal): boolean => fold >= ENRICHED_FOLD && level >= PRESENT;

/** The highest level among the marks of each role; NaN, which passes no test, where none was measured. */
type Levels = (role: Role) => number;

const measured = (level: number): boolean => !Number.isNaN(level);
const highest = (...levels: number[]): number => Math.max(0, ...levels.filter(measured));

function promoterKind(level: Levels): Kind {
  const [promoter, enhancer] = [level('promoter'), level('enhancer')];
  if (level('polycomb') >= CLEAR && !(level('activity') > level('polycomb'))) return 'Bivalent promoter';
  if (promoter >= STRONG && !(enhancer > promoter)) return 'Active promoter';
  if (level('transcription') >= STRONG) return 'Transcribed promoter flank';
  return highest(enhancer, level('activity')) >= CLEAR ? 'Flanking promoter' : 'Weak promoter';
}

function enhancerKind(level: Levels): Kind {
  const [enhancer, activity] = [level('enhancer'), level('activity')];
  if (level('polycomb') >= CLEAR && !(activity > level('polycomb'))) return 'Bivalent enhancer';
  // Without H3K4me3, acetylation may as well be a promoter's.
  if (!measured(level('promoter')) && !(enhancer >= Math.max(CLEAR, highest(activity) - 0.2))) {
    if (activity >= PRESENT) return activity >= CLEAR ? 'Active regulatory' : 'Weak regulatory';
  }
  if (level('transcription') >= STRONG) return 'Genic enhancer';
  if (!measured(activity)) return enhancer >= STRONG ? 'Enhancer' : 'Weak enhancer';
  return activity >= (CLEAR + STRONG) / 2 ? 'Active enhancer' : 'Weak enhancer';
}

function domainKind(level: Levels): Kind {
  const [transcription, polycomb, heterochromatin] = (
    ['transcription', 'polycomb', 'heterochromatin'] as const
  ).map((role) => highest(level(role)));
  if (transcription >= CLEAR && heterochromatin >= STRONG) return 'ZNF genes and repeats';
  const top = Math.max(transcription, polycomb, heterochromatin);
  if (top === transcription) return top >= STRONG ? 'Transcribed' : 'Weakly transcribed';
  if (top === polycomb) return top >= STRONG ? 'Polycomb' : 'Weak Polycomb';
  return top >= STRONG ? 'Heterochromatin' : 'Weak heterochromatin';
}

/** Null where marks of unknown meaning dominate, so that the state can only be described. */
export function classify({ marks, isGap, isArtifact }: StateSignal): Kind | null {
  if (isGap) return 'No signal';
  if (isArtifact) return 'Artifact';
  const level: Levels = (role) => {
    const levels = marks
      .filter((mark) => mark.role === role)
      .map((mark) => (isEnriched(mark) ? mark.level : 0));
    return levels.length > 0 ? Math.max(...levels) : NaN;
  };
  const distal = highest(level('enhancer'), level('activity'));
  const element = highest(level('promoter'), distal);
  const domain = highest(level('transcription'), level('polycomb'), level('heterochromatin'));
  const known = highest(element, domain, level('insulator'), level('open'));
  if (level('unknown') >= PRESENT && known < Math.min(CLEAR, level('unknown'))) return null;
  if (known < PRESENT) {
    return marks.every(({ role }) => role === 'unknown' || role === 'control') ? 'Low signal' : 'Quiescent';
  }
  if (level('insulator') >= Math.max(PRESENT, element + 0.2, domain - 0.2)) return 'Insulator';
  if (element >= CLEAR || element >= Math.max(PRESENT, domain)) {
    if (level('open') >= STRONG && element < CLEAR) return 'Open chromatin';
    const isPromoter =
      level('promoter') >= CLEAR ? level('promoter') >= distal - 0.35 : level('promoter') >= distal;
    return isPromoter ? promoterKind(level) : enhancerKind(level);
  }
  return level('open') > domain || domain < PRESENT ? 'Open chromatin' : domainKind(level);
}
