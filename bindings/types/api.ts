import type { Catalogue } from './catalogue';
import type { StepWindow } from './common';
import type { Curve } from './paging';
import type { Phase, WorstCase } from './paging-theory';
import type { ProblemId, Problems } from './problems';
import type { TracedRun, TraceFile } from './traces';

/** A list stands for its items with commas between them. */
export type ScenarioValue = string | number | boolean | Iterable<string | number> | null | undefined;

/** A fragment, a whole link, or an object with the same keys. For a link, name its problem: `run<'ski'>(link)`. */
export type ScenarioInput<Problem extends ProblemId = 'paging'> =
  string | URL | Iterable<readonly [string, string]> | { problem?: Problem; [key: string]: ScenarioValue };

/**
 * Calls are synchronous and return plain data. Bad input throws a `ScenarioError`, and the engine works on.
 * A `trace` stands in for the key `seq` of paging. Calls in a row on the same `bytes` read them once.
 */
export interface Engine {
  /** Each policy's result beside OPT's. */
  run<Problem extends ProblemId = 'paging'>(
    scenario: ScenarioInput<Problem>,
    trace?: TraceFile,
  ): TracedRun<Problems[Problem]['run']>;
  /** What each lane did at each step, and why. At most 2,000 steps a call. */
  steps<Problem extends ProblemId = 'paging'>(
    scenario: ScenarioInput<Problem>,
    window?: StepWindow,
    trace?: TraceFile,
  ): Problems[Problem]['step'][];
  /** Paging costs at each cache size of the key `sizes`. */
  curve(scenario: ScenarioInput, trace?: TraceFile): Curve;
  /** The k-phase partition of a paging sequence. */
  phases(scenario: ScenarioInput, trace?: TraceFile): Phase[];
  /** The exact competitive ratio of the first policy, and a sequence that shows it. */
  worstCase(scenario: ScenarioInput): WorstCase;
  /** Every problem, with its keys, policies and generators. */
  catalogue(): Catalogue;
  /** Any call by its name, including those behind the page's tabs. */
  call(
    name: string,
    scenario: ScenarioInput<ProblemId>,
    options?: Record<string, ScenarioValue>,
    trace?: TraceFile,
  ): unknown;
}
