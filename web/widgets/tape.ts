import { html, nothing } from 'lit';
import type { Step } from '../../bindings/types/common';
import type { Context, View } from '../problem-view';
import { tileLabel, tileWidth, tint } from './tile';
import './tape.css';

/** How many cells lie either side of a playhead in the middle: just more than the widest page shows, as each slows scrubbing. */
const reach = 15;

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
  // A step keeps its cell while it is near, so it slides. The cell that leaves one end returns, unseen, at the other.
  const ring: (RunStep | undefined)[] = [];
  const middle = Math.max(1 + reach, Math.min(now, length - reach));
  for (const entry of context.steps) {
    if (Math.abs(entry.step - middle) <= reach) ring[(entry.step - 1) % (2 * reach + 1)] = entry;
  }
  const cell = (entry: RunStep | undefined): View => {
    if (!entry) return nothing;
    const known = entry.step <= (options.knownUpTo ?? length);
    const item = known ? options.item?.(entry) : undefined;
    const { classes = '', below } = options.decorate?.(entry) ?? {};
    const tense = entry.step > now ? 'future' : entry.step === now ? 'current' : '';
    return html`
      <div class="tape-cell ${tense} ${Math.abs(entry.step - now) === reach && Math.abs(entry.step - middle) === reach ? 'far' : ''} ${classes}" .style=${`--offset:${entry.step - now};${typeof item === 'number' ? tint(item) : ''}`}
        @click=${() => options.knownUpTo === undefined && context.seek(entry.step)}>
        <span class="tape-step">${entry.step < 10_000 || entry.step % 2 === 0 ? entry.step : ''}</span>
        <span class="tile ${typeof item === 'number' ? '' : 'neutral'}" title=${known ? entry.request : nothing} ?data-source=${entry.step === now}>${known ? tileLabel(entry.request) : '?'}</span>
        ${below ? html`<span class="tape-below">${below}</span>` : nothing}
      </div>`;
  };
  // Counts are capped, because browsers lose precision in offsets of millions of pixels.
  const style = `--before:${Math.min(now - 1, 99)};--after:${Math.min(length - now + 1, 99)};${tileWidth(context.steps.map(({ request }) => request))}`;
  const label = now === 0 ? 'Before the first request' : `Request ${now} of ${length}`;
  return html`<div class="tape" role="img" aria-label=${label} .style=${style}>${Array.from(ring, cell)}</div>`;
}
