import type { ScenarioOptions } from './scenario';

export type FaultKind =
  'loseResponse' | 'fail' | 'expire' | 'restart' | 'cutUpload' | 'delay' | 'delayResponse';

export interface PlannedFault {
  kind: FaultKind;
  /** Ids in the path are written as `:id`. */
  call: string;
  /** Counted from 1, in the order in which the flow opens its browsers. */
  browser: number;
  /** Which of that browser's calls of this name, counted from 1. */
  nth: number;
}

export interface ExploreOptions extends Omit<ScenarioOptions, 'url'> {
  /** Picks the combinations of faults. The default is 1. */
  seed?: number;
  /** How often to run the flow at most. The default is every single fault and ten combinations. */
  runs?: number;
  /** Runs this one case, as a failure prints it. */
  faults?: PlannedFault[];
}
