import { html } from 'lit';
import type { Controls, View } from '../problem-view';
import { keyField } from '../widgets/fields';
import { sequenceField } from '../widgets/sequence-field';

export function pagingInputs(controls: Controls): View {
  return html`${sequenceField(controls, { placeholder: 'Type or paste pages: 7 0 1 2, or (a..d)*5' })} ${keyField(controls, 'k')}`;
}
