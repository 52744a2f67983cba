import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Step } from '../../bindings/types/common';
import type { Context, View } from '../problem-view';
import { tileWidth, tint } from './tile';
import './tape.css';

export interface TapeOptions<RunStep> {
  /** The item whose colour the step takes. */
  item?(step: RunStep): number | null;
  /** Extra classes for the step's cell, and something to draw under it. */
  decorate?(step: RunStep): { classes?: string; below?: View | string } | undefined;
  /** Requests after this step show a question mark, and the tape cannot be clicked. */
  knownUpTo?: number;
}

/** The requests around the playhead. The future is dimmed, as only OPT sees it. */
export function tape<RunStep extends Step>(
  context: Pick<Context, 'seek'> & { step: RunStep; steps: RunStep[]; run: { length: number } },
  options: TapeOptions<RunStep> = {},
): View {
  const now = context.step.step;
  const { length } = context.run;
  if (length === 0) return html`<p class="tape-empty hint">The sequence is empty.</p>`;
  const near = context.steps.filter(({ step }) => step > 0 && Math.abs(step - now) <= 32);
  const cell = (entry: RunStep): View => {
    const known = entry.step <= (options.knownUpTo ?? length);
    const item = known ? options.item?.(entry) : undefined;
    const { classes = '', below } = options.decorate?.(entry) ?? {};
    const tense = entry.step > now ? 'future' : entry.step === now ? 'current' : '';
    return html`
      <div class="tape-cell ${tense} ${classes}" .style=${`--offset:${entry.step - now};${typeof item === 'number' ? tint(item) : ''}`}
        @click=${() => options.knownUpTo === undefined && context.seek(entry.step)}>
        <span class="tape-step">${entry.step < 10_000 || entry.step % 2 === 0 ? entry.step : ''}</span>
        <span class="tile ${typeof item === 'number' ? '' : 'neutral'}" title=${known ? entry.request : nothing} ?data-source=${entry.step === now}>${known ? entry.request : '?'}</span>
        ${below ? html`<span class="tape-below">${below}</span>` : nothing}
      </div>`;
  };
  // Counts are capped, because browsers lose precision in offsets of millions of pixels.
  const style = `--before:${Math.min(now - 1, 99)};--after:${Math.min(length - now + 1, 99)};${tileWidth(context.steps.map(({ request }) => request))}`;
  const label = now === 0 ? 'Before the first request' : `Request ${now} of ${length}`;
  return html`<div class="tape" role="img" aria-label=${label} .style=${style}>${repeat(near, ({ step }) => step, cell)}</div>`;
}
