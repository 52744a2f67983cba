import type { LaneStep, PolicyResult, RunResult, Step } from './common';
import type { AdversaryCall } from './paging-theory';

export interface PagingResult extends PolicyResult {
  /** Faults or evictions, as the key `count` says. For a randomized policy, those of this seed's run. */
  cost: number;
  ratio: number;
  faults: number;
  /** The faults that were a page's first request. */
  coldFaults: number;
  evictions: number;
  hits: number;
  /** From 0 to 1. */
  hitRate: number;
  frames: number;
  /** What the badges of its steps mean. */
  legend: string;
  /** How many requests `lookahead` sees ahead. */
  window?: number;
}

export interface PagingRun extends RunResult<PagingResult> {
  opt: number;
  optimum: PagingResult;
  /** The number of distinct pages. */
  pages: number;
  k: number;
  h: number;
  count: 'faults' | 'evictions';
  /** A randomized policy whose own coins one of these used has no `expected`: its ratio is this run's. */
  adversaries: AdversaryCall[];
}

export interface PageName {
  /** Pages are numbered from 0, in order of first appearance. */
  page: number;
  label: string;
}

export interface CachedPage extends PageName {
  /** What the policy looks at: a step, a count, a bit or a mark. */
  badge: string;
  /** The hand is here, or this page would leave next. */
  pointed: boolean;
  marked: boolean;
}

export interface PagingLaneStep extends LaneStep {
  event: '' | 'hit' | 'fault';
  cost: number;
  /** This run's cost so far over OPT's. */
  ratio: number;
  /** The frame that holds the requested page, from 0. */
  frame: number | null;
  evicted: PageName[];
  /** At most 16 frames from `firstFrame` on, which include `frame`. An empty one is null. */
  frames: (CachedPage | null)[];
  firstFrame: number;
  /** What the policy holds besides its frames, such as ARC's lists: a `name: value` line for each. */
  aside: string;
}

export interface PagingStep extends Step<PagingLaneStep> {
  page: number | null;
}

/** Belady's anomaly: the larger cache has more faults. */
export interface Anomaly {
  smaller: number;
  larger: number;
  smallerFaults: number;
  largerFaults: number;
}

export interface Curve {
  sizes: number[];
  opt: number[];
  /** A randomized policy's costs are those of this seed's runs. */
  policies: { id: string; costs: number[]; anomalies: Anomaly[] }[];
  /** As in `run`. */
  notes: string[];
}
