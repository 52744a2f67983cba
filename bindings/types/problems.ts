import type { PagingRun, PagingStep } from './paging';

/** What `run` and `steps` return for each value of the key `problem`. */
export interface Problems {
  paging: { run: PagingRun; step: PagingStep };
}

export type ProblemId = keyof Problems;
