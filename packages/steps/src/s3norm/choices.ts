// What the flags of S3norm need to know, without loading the method itself.
export {
  DEFAULT_FIT_SETTINGS,
  MATCH_METHODS,
  PEAK_METHODS,
  REFERENCE_METHODS,
  type FitSettings,
} from '@epicseg/normalize/settings';
