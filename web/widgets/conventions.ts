import { html, nothing } from 'lit';
import type { SettingInfo } from '../../bindings/types/catalogue';
import type { Controls, View } from '../problem-view';
import { fieldError, keyField, settingField } from './fields';
import { joinPolicies, type PolicyEntry, splitPolicies } from './policy-list';

/** One lane's rule and options. */
function laneRules(controls: Controls, chosen: PolicyEntry[], entry: PolicyEntry): View {
  const policy = controls.info.policies.find(({ id }) => id === entry.id);
  if (!policy) return nothing;
  const replaceWith = (...entries: PolicyEntry[]): void => {
    const all = chosen.includes(entry)
      ? chosen.flatMap((other) => (other === entry ? entries : other))
      : [...chosen, ...entries];
    controls.edit({ policy: joinPolicies(all) });
  };
  const option = (setting: SettingInfo): View => {
    const { [setting.name]: value = setting.default, ...others } = entry.options;
    const set = (next: string): void =>
      replaceWith({
        id: entry.id,
        options: next === setting.default ? others : { ...entry.options, [setting.name]: next },
      });
    return settingField(setting, value, set, { placeholder: setting.default === '' ? 'automatic' : '' });
  };
  const twins = chosen.filter(({ id }) => id === entry.id).length;
  return html`
    <div class="rule" role="group" aria-label=${policy.name}>
      <p><b>${policy.name}</b> ${policy.rule}</p>
      ${policy.options.map(option)}
      ${policy.options.length > 0 && entry.id !== 'opt' ? html`<button class="link" @click=${() => replaceWith(entry, entry)}>Add a variant</button>` : nothing}
      ${twins > 1 ? html`<button class="link" @click=${() => replaceWith()}>Remove</button>` : nothing}
    </div>`;
}

/** The settings in which textbooks differ: the problem's, then each lane's. */
export function conventionsPanel(controls: Controls, keys: string[], showsError: boolean): View {
  const chosen = splitPolicies(controls.value('policy'));
  const lanes = chosen.some(({ id }) => id === 'opt') ? chosen : [...chosen, { id: 'opt', options: {} }];
  return html`
    <section class="panel" aria-label="Conventions">
      <div class="field-row">${[...keys, 'seed', 'policy'].map((key) => keyField(controls, key))}</div>
      ${fieldError(controls, showsError)}
      ${lanes.map((entry) => laneRules(controls, chosen, entry))}
    </section>`;
}
