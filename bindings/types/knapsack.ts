import type { LaneStep, PolicyResult, RunResult, Step } from './common';

export interface KnapsackResult extends PolicyResult {
  /** The weight packed, and the number of items. */
  gain: number;
  packed: number;
  /** For `fptas`: its ε, and the most subset sums that it kept at one time. */
  eps?: number;
  states?: number;
  /** For `one-bit`: this seed's coin, and the gains on heads and on tails. */
  coin?: 'heads' | 'tails';
  outcomes?: [number, number];
}

export interface KnapsackRun extends RunResult<KnapsackResult> {
  capacity: number;
}

export interface KnapsackSack {
  load: number;
  event: '' | 'packs' | 'leaves';
  /** The 16 items packed last, each with the step that brought it. */
  pieces: { step: number; weight: number }[];
  /** The weight packed before those. */
  earlier: number;
}

export interface KnapsackLaneStep extends LaneStep {
  event: KnapsackSack['event'];
  gain: number;
  /** One sack, or one for heads and one for tails. */
  sacks: KnapsackSack[];
}

export interface KnapsackStep extends Step<KnapsackLaneStep> {
  weight: number | null;
}
