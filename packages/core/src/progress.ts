/** How long work tells its caller what it is doing. */
export interface Progress {
  /** Names the work in hand; `fraction` runs from 0 to 1 where it is known. May be called often. */
  step(label: string, fraction?: number): void;
  /** Something that the user would want to know, such as a choice made for them. */
  note(message: string): void;
  /** Something that may make the result other than the user expects. */
  warn(message: string): void;
}

export const SILENT: Progress = { step() {}, note() {}, warn() {} };
