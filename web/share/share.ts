import { html, nothing } from 'lit';
import type { View } from '../problem-view';
import type { App } from '../shell/app';
import { popover } from '../widgets/popover';

export function shareButton(app: App): View {
  const state = (app.locals.get('share') ?? { link: '', status: '' }) as { link: string; status: string };
  app.locals.set('share', state);
  const copy = async (): Promise<void> => {
    state.link = `${location.href.split('#')[0]}#${app.store.link()}`;
    try {
      await navigator.clipboard.writeText(state.link);
      state.status = 'Link copied.';
    } catch {
      state.status = 'Copying is blocked here. Select the link and copy it.';
    }
    app.redraw();
  };
  const content = html`
    <p role="status">${state.status}</p>
    <textarea readonly rows="3" aria-label="Link" .value=${state.link}></textarea>
    ${state.link.length > 2000 ? html`<p class="note">Some chat and mail programs cut links this long.</p>` : nothing}`;
  return html`<button class="primary" popovertarget="share" @click=${copy}>Share</button>${popover('share', 'Share', content)}`;
}
