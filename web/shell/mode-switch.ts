import { html, nothing } from 'lit';
import type { Context, Mode, View } from '../problem-view';
import { contentOf, type Scenario, sameScenario, withChanges } from '../state/scenario';

// None says “play”, which is the name of the player's button.
const modeTitles = { watch: 'Watch', predict: 'Predict', play: 'Decide', attack: 'Attack' };

/** A game that was left goes on where it stood, unless its scenario has changed since. */
function enter(context: Context, mode: Mode<Context> | undefined): void {
  const { scenario } = context;
  if (scenario.mode === mode?.id) return;
  const left = context.local('games left', new Map<string | undefined, Scenario>());
  left.set(scenario.mode, scenario);
  const changes = { mode: mode?.id, ...mode?.enter?.(context) };
  const earlier = left.get(mode?.id);
  const resumes = earlier && sameScenario(contentOf(earlier), contentOf(withChanges(scenario, changes)));
  context.edit({ moves: resumes ? earlier.moves : undefined, ...changes });
}

export function modeSwitch(context: Context, modes: Mode<Context>[]): View {
  if (modes.length === 0) return nothing;
  const button = (id: keyof typeof modeTitles, mode?: Mode<Context>): View =>
    html`<button aria-pressed=${(context.scenario.mode ?? 'watch') === id} @click=${() => enter(context, mode)}>${modeTitles[id]}</button>`;
  return html`<div class="segmented" role="group" aria-label="Mode">
    ${button('watch')}${modes.map((mode) => button(mode.id, mode))}
  </div>`;
}
