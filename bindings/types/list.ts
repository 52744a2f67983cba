import type { LaneStep, PolicyResult, RunResult, Step } from './common';

export interface ListResult extends PolicyResult {
  /** `searches` plus `paidSwaps`. For a randomized policy, those of this seed's run. */
  cost: number;
  /** The sum of the positions at which items were found. */
  searches: number;
  freeSwaps: number;
  paidSwaps: number;
  /** A few words on its rule, or on what the badges of its steps mean. */
  legend: string;
}

export interface ListRun extends RunResult<ListResult> {
  /** The length of the list. */
  items: number;
}

/** One item of a list. Positions count from 1. */
export interface ListCell {
  /** Items are numbered from 0, by their place in the starting list. */
  item: number;
  label: string;
  /** What the policy remembers of it: a count, a bit or steps. */
  badge: string;
  /** Its position before the step, during the search (after any paid swaps), and after the step. */
  before: number;
  during: number;
  position: number;
}

export interface ListLaneStep extends LaneStep {
  cost: number;
  /** This run's cost so far over OPT's, if OPT is known. */
  ratio: number | null;
  /** Where the search found the item, and where the item went. */
  found: number | null;
  target: number | null;
  /** In this step. */
  freeSwaps: number;
  paidSwaps: number;
  /** The list after the step. Of more than 12 items: the front, the end, and those at `found` and `target`. */
  cells: ListCell[];
}

export interface ListStep extends Step<ListLaneStep> {
  item: number | null;
}
