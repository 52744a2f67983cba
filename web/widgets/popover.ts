import { html } from 'lit';
import type { View } from '../problem-view';
import { icon } from './icons';

/** A panel over the page, opened by a button with `popovertarget=id`. Escape or a click outside closes it. */
export function popover(id: string, title: string, content: View, onToggle?: (open: boolean) => void): View {
  return html`
    <div popover id=${id} role="dialog" aria-label=${title} @toggle=${(event: ToggleEvent) => onToggle?.(event.newState === 'open')}>
      <div class="popover-head">
        <h2>${title}</h2>
        <button class="plain icon" aria-label="Close" popovertarget=${id} popovertargetaction="hide" autofocus>${icon('close')}</button>
      </div>
      ${content}
    </div>`;
}

export function closePopover(event: Event): void {
  (event.target as HTMLElement).closest<HTMLElement>('[popover]')?.hidePopover();
}
