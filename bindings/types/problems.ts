import type { ElevatorRun, ElevatorStep } from './elevator';
import type { PagingRun, PagingStep } from './paging';
import type { SkiRun, SkiStep } from './ski';

/** What `run` and `steps` return for each value of the key `problem`. */
export interface Problems {
  paging: { run: PagingRun; step: PagingStep };
  ski: { run: SkiRun; step: SkiStep };
  elevator: { run: ElevatorRun; step: ElevatorStep };
}

export type ProblemId = keyof Problems;
