import { html } from 'lit';
import type { GeneratorInfo } from '../../bindings/types/catalogue';
import type { Controls, View } from '../problem-view';
import { settingField } from './fields';

/** A fresh seed, short enough to read out in a lecture. */
export function newSeed(current: string): number {
  const seed = 2 + Math.floor(Math.random() * 9998);
  return String(seed) === current ? newSeed(current) : seed;
}

/** The arguments in the sequence, if it is one call of this generator and nothing else. */
function argumentsIn(sequence: string, { id }: GeneratorInfo): Record<string, string> | undefined {
  const call = /^\s*(\w+)\(([^()]*)\)\s*$/.exec(sequence);
  if (call?.[1] !== id) return undefined;
  const pairs = [...(call[2] ?? '').matchAll(/(\w+)\s*=([^,]*)/g)];
  return Object.fromEntries(pairs.map(([, name = '', value = '']) => [name, value.trim()]));
}

/** Writes a generator's call into the sequence, where it can be read and edited like any other text. */
export function generatorPanel(controls: Controls): View {
  const { generators } = controls.info;
  const sequence = controls.value('seq');
  const active = generators.find((generator) => argumentsIn(sequence, generator));
  const given = (active && argumentsIn(sequence, active)) ?? {};
  const write = (generator: GeneratorInfo, values: Record<string, string>): void => {
    const pairs = generator.arguments.flatMap(({ name, default: fallback }) => {
      const value = values[name] ?? fallback;
      return value === '' && fallback === '' ? [] : `${name}=${value}`;
    });
    controls.edit({ seq: `${generator.id}(${pairs.join(', ')})` });
  };
  return html`
    <section class="panel" aria-label="Generate">
      <div class="field-row">
        <div class="segmented" role="group" aria-label="Generator">
          ${generators.map(
            (generator) =>
              html`<button aria-pressed=${generator === active} title=${generator.summary} @click=${() => write(generator, given)}>${generator.id}</button>`,
          )}
        </div>
        ${active?.arguments.map((setting) =>
          settingField(
            setting,
            given[setting.name] ?? setting.default,
            (value) => write(active, { ...given, [setting.name]: value }),
            {
              label: setting.name === 'n' ? 'Length' : setting.label,
            },
          ),
        )}
        <button @click=${() => controls.edit({ seed: newSeed(controls.value('seed')) })}>Re-roll</button>
      </div>
      <p class="hint">${active?.summary ?? 'Pick a generator to replace the sequence. Back brings the old one back.'} Seed ${controls.value('seed')} fixes every draw.</p>
    </section>`;
}
