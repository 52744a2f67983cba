import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Context, View } from '../problem-view';
import { type Player, speeds } from '../state/player';
import { typedValue } from './fields';
import { number } from './format';
import { icon } from './icons';
import './player-bar.css';

export function playerBar(player: Player, length: number): View {
  const { step } = player;
  // A button at the end of its range stays focusable, so that the keyboard does not lose its place.
  const button = (label: string, glyph: 'first' | 'previous' | 'next' | 'last', to: number, spent: boolean): View =>
    html`<button class="plain icon" aria-label=${label} title=${label} aria-disabled=${spent} @click=${() => player.moveTo(to)}>${icon(glyph)}</button>`;
  const goTo = (event: Event): void => {
    const wanted = Number(typedValue(event).replaceAll(',', ''));
    player.moveTo(Number.isInteger(wanted) ? wanted : step);
    (event.target as HTMLInputElement).value = String(player.step);
  };
  return html`
    <div class="player" role="group" aria-label="Player">
      <div class="transport">
        ${button('First step', 'first', 0, step === 0)} ${button('Previous step', 'previous', step - 1, step === 0)}
        <button class="primary play" @click=${() => player.toggle()}>${icon(player.playing ? 'pause' : 'play')}${player.playing ? 'Pause' : 'Play'}</button>
        ${button('Next step', 'next', step + 1, step === length)} ${button('Last step', 'last', length, step === length)}
      </div>
      <input class="scrubber" type="range" aria-label="Step" min="0" max=${length} .value=${live(String(step))}
        @input=${(event: Event) => player.moveTo(Number(typedValue(event)))} />
      <span class="position">
        <input aria-label="Go to step" inputmode="numeric" .style=${`width:${String(length).length + 2}ch`} .value=${String(step)} @change=${goTo} />
        / ${number(length)}
      </span>
      <select aria-label="Speed" @change=${(event: Event) => player.setSpeed(Number(typedValue(event)))}>
        ${speeds.map((speed) => html`<option value=${speed} ?selected=${speed === player.speed}>${speed}×</option>`)}
      </select>
    </div>`;
}

/** Reads each step out to a screen reader, except at speeds that speech cannot follow. */
export function announcement({ step, rows }: Context, player: Player): View {
  const sentences = rows.map(({ id, name }) => `${name}: ${step.lanes.find((lane) => lane.id === id)?.sentence ?? ''}`);
  const opening = step.step === 0 ? 'At the start.' : `Step ${step.step}: ${step.request}.`;
  const silent = player.playing && player.speed > 1;
  return html`<p class="unseen" aria-live=${silent ? 'off' : 'polite'} aria-atomic="true">${opening} ${sentences.join(' ')}</p>`;
}
