import { writeLink } from '../../bindings/link';
import type { ScenarioFault } from '../../bindings/scenario-error';
import type { Catalogue, ProblemInfo } from '../../bindings/types/catalogue';
import type { RunResult, Step } from '../../bindings/types/common';
import type { TraceReading } from '../../bindings/types/traces';
import { background, foreground, type Job } from '../engine/client';
import type { Call, OpenTrace, Outcome } from '../engine/messages';
import { viewOf } from '../problems';
import { TraceVisit } from '../traces/trace-visit';
import { openLink, type Warning } from './open-link';
import { type Changes, contentOf, framingOf, type Scenario, sameScenario, withChanges } from './scenario';

/** The last good result, with the steps around the playhead. */
export interface Shown {
  content: Scenario;
  /** The file that the requests came from. */
  trace?: OpenTrace;
  run: RunResult;
  steps: Step[];
  step: Step;
}

/**
 * What kind of change the viewer made, for the address bar. A `jump` is an entry in the history, a `move` never is,
 * and a run of edits to the same keys is one.
 */
export type Change = { kind: 'jump' | 'move' } | { kind: 'edit'; keys: string };

/** At least 32 steps either side, on a grid so that playing seldom needs new ones. */
function stepsAround(step: number): Call {
  const block = step <= 64 ? 32 : step - (step % 32);
  return { name: 'steps', options: { first: String(block - 32), last: String(block + 64) } };
}

let catalogue: Promise<Catalogue> | undefined;

/** One playground's scenario and results. Controls edit the scenario; everything else follows from it. */
export class Store {
  scenario: Scenario = {};
  shown?: Shown;
  error?: ScenarioFault;
  warnings: Warning[] = [];
  problems: ProblemInfo[] = [];
  /** The share of the running work that is done. It is set only once that work has proved slow. */
  progress?: number;

  /** The playhead is leaping about. Views that are slow to draw wait until it rests. */
  scrubbing = false;

  private restTimer?: ReturnType<typeof setTimeout>;
  private content: Scenario = {};
  private job?: Job;
  private stepsJob?: Job;
  private visit?: TraceVisit;
  /** The scenario is as a link gave it, so a bad value falls back to its default. */
  private fromLink = false;

  constructor(
    private readonly redraw: () => void,
    private readonly changed: (change: Change) => void,
  ) {}

  get info(): ProblemInfo | undefined {
    return this.problems.find(({ id }) => id === viewOf(this.scenario).id);
  }

  /** The file that stands in for the key `seq`. No link holds it. */
  get trace(): OpenTrace | undefined {
    return this.visit?.trace;
  }

  get reading(): TraceReading | undefined {
    return this.visit?.reading;
  }

  /** The results on screen belong to an earlier scenario. */
  get stale(): boolean {
    return this.error !== undefined || this.progress !== undefined;
  }

  get busy(): boolean {
    return this.job !== undefined;
  }

  /** Where the viewer has asked to be. What is shown may lag behind it. */
  get playhead(): number {
    return Math.min(Number(this.scenario.step ?? 0), this.shown?.run.length ?? 0);
  }

  /** The fragment that opens this scenario, with `changes`. */
  link(changes: Changes = {}): string {
    const policy = this.scenario.policy ?? this.info?.defaultPolicies;
    return writeLink(withChanges(this.scenario, { problem: viewOf(this.scenario).id, policy, ...changes }));
  }

  /** Opens a link that came from outside. */
  open(link: string): void {
    const { scenario, warnings } = openLink(link);
    this.warnings = warnings;
    this.fromLink = true;
    if (!this.visit?.includes(scenario)) this.leaveTrace();
    this.adopt(scenario);
  }

  openTrace([file, ...others]: File[]): void {
    if (!file) return;
    const visit = new TraceVisit(file, this.scenario, this.visit);
    this.leaveTrace();
    this.visit = visit;
    this.forgetResults();
    this.edit(visit.opening, true);
    if (others.length > 0)
      this.warnings = [{ message: `One trace is read at a time, so only ${file.name} was opened.` }];
  }

  /** Brings back the requests that were typed before. */
  closeTrace(): void {
    const closing = this.visit?.closing;
    this.leaveTrace();
    if (closing) this.edit(closing, true);
  }

  /** Goes to another problem or example, in the same frame. */
  jump(link: string): void {
    const framing = framingOf(this.scenario);
    this.leaveTrace();
    this.open(link);
    this.scenario = { ...this.scenario, ...framing };
    this.changed({ kind: 'jump' });
  }

  edit(changes: Changes, newRequests = false): void {
    if (changes.seq !== undefined) this.leaveTrace();
    const scenario = withChanges(this.scenario, changes);
    if (sameScenario(scenario, this.scenario) && !newRequests) return;
    const computed = newRequests || !sameScenario(contentOf(scenario), this.content);
    if (computed) {
      this.warnings = [];
      this.fromLink = false;
    }
    this.adopt(scenario);
    if (computed) this.visit?.record(this.link());
    this.changed(
      computed || 'mode' in changes ? { kind: 'edit', keys: Object.keys(changes).join() } : { kind: 'move' },
    );
  }

  seek(step: number): void {
    this.scrubbing = this.restTimer !== undefined && Math.abs(step - this.playhead) > 32;
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => {
      this.restTimer = undefined;
      if (this.scrubbing) this.redraw();
      this.scrubbing = false;
    }, 150);
    this.edit({ step: Math.max(0, Math.min(step, this.shown?.run.length ?? 0)) || undefined });
  }

  cancel(): void {
    this.stop();
    this.stopSteps();
    this.error = { key: 'engine', message: 'Cancelled. Your input is kept.' };
    this.redraw();
  }

  /** Drops the running work. */
  stop(): void {
    this.job?.cancel();
    this.job = undefined;
    this.progress = undefined;
  }

  compute(): void {
    this.stop();
    this.loadCatalogue();
    const { content, trace, visit } = this;
    const slow = setTimeout(() => this.job === job && progress(this.progress ?? 0), 400);
    const progress = (fraction: number): void => {
      this.progress = fraction;
      this.redraw();
    };
    const done = (outcome: Outcome): void => {
      clearTimeout(slow);
      this.job = undefined;
      this.progress = undefined;
      if ('error' in outcome) this.fail(outcome.error);
      else this.show({ content, trace, run: outcome.values[0] as RunResult }, outcome.values[1] as Step[]);
      this.redraw();
    };
    const read = (reading: TraceReading): void => {
      if (visit) visit.reading = reading;
      this.redraw();
    };
    const step = Number(this.scenario.step ?? 0);
    const job = foreground.submit(
      { scenario: content, trace, calls: [{ name: 'run' }, stepsAround(step)] },
      { done, progress, read },
    );
    this.job = job;
  }

  private stopSteps(): void {
    this.stepsJob?.cancel();
    this.stepsJob = undefined;
  }

  /** Results for other requests would mislead, even marked as stale. */
  private forgetResults(): void {
    this.stop();
    this.stopSteps();
    this.shown = undefined;
    this.error = undefined;
  }

  private leaveTrace(): void {
    if (!this.visit) return;
    this.visit.end();
    this.visit = undefined;
    this.forgetResults();
  }

  private loadCatalogue(): void {
    if (this.problems.length > 0) return;
    catalogue ??= foreground.call<Catalogue>('catalogue', {});
    catalogue.then(
      ({ problems }) => {
        this.problems = problems;
        this.redraw();
      },
      // The run that follows fails the same way, and reports it.
      () => {
        catalogue = undefined;
      },
    );
  }

  private adopt(scenario: Scenario): void {
    this.scenario = scenario;
    const content = contentOf(scenario);
    if (this.shown && this.shown.run.problem !== viewOf(scenario).id) this.shown = undefined;
    if (
      sameScenario(content, this.content) &&
      (this.shown || this.job || this.error) &&
      !(this.fromLink && this.error)
    ) {
      this.followPlayhead();
    } else {
      this.content = content;
      this.compute();
    }
    this.redraw();
  }

  private fail(error: ScenarioFault): void {
    const typed = this.info?.keys.some(({ name, kind }) => name === error.key && kind === 'text');
    if (!this.fromLink || typed || this.scenario[error.key] === undefined) {
      this.error = error;
      return;
    }
    this.warnings.push({
      message: `The link has a bad ${error.key}, so the default is used. ${error.message}`,
      suggestion: error.suggestion,
    });
    const fallback = withChanges(this.scenario, { [error.key]: undefined });
    this.adopt(error.key === 'problem' ? openLink(writeLink(fallback)).scenario : fallback);
  }

  private show(result: Pick<Shown, 'content' | 'trace' | 'run'>, steps: Step[]): void {
    this.error = undefined;
    if (steps[0]) {
      this.shown = { ...result, steps, step: steps[0] };
      this.followPlayhead();
    } else {
      // The playhead lies past the end.
      this.scenario = withChanges(this.scenario, { step: result.run.length });
      this.compute();
    }
  }

  /** One request for steps at a time: a fast scrub skips positions instead of queueing them. */
  private followPlayhead(): void {
    const shown = this.shown;
    if (!shown) return;
    shown.step = shown.steps.find(({ step }) => step === this.playhead) ?? shown.step;
    const call = stepsAround(this.playhead);
    if (this.stepsJob || this.job || String(shown.steps[0]?.step) === call.options?.first) return;
    const wanted = this.playhead;
    // A far jump saves copies of the caches on its way. The second engine's copy of the file makes room for them.
    if (shown.trace && wanted - shown.step.step > 10_000_000) background.release(shown.trace);
    const done = (outcome: Outcome): void => {
      clearTimeout(slow);
      this.stepsJob = undefined;
      if (!this.job) this.progress = undefined;
      if (shown === this.shown && 'values' in outcome) {
        shown.steps = outcome.values[0] as Step[];
        shown.step = shown.steps.find(({ step }) => step === wanted) ?? shown.step;
      }
      if (shown === this.shown && 'error' in outcome) this.error = outcome.error;
      else this.followPlayhead();
      this.redraw();
    };
    const job = foreground.submit({ scenario: shown.content, trace: shown.trace, calls: [call] }, { done });
    this.stepsJob = job;
    // The first jump far into a long run replays all that comes before.
    const slow = setTimeout(() => {
      if (this.stepsJob !== job) return;
      this.progress ??= 0;
      this.redraw();
    }, 400);
  }
}
