import { type ElementPart, nothing } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';

/** Makes the whole playground take a dropped file. Its own element has the attribute `data-over` while one hovers. */
class DropTarget extends AsyncDirective {
  private listening?: AbortController;
  private part?: ElementPart;
  private onFiles?: (files: File[]) => void;

  override render(_onFiles: (files: File[]) => void): typeof nothing {
    return nothing;
  }

  override update(part: ElementPart, [onFiles]: Parameters<this['render']>): typeof nothing {
    this.part = part;
    this.onFiles = onFiles;
    if (this.isConnected && !this.listening) this.reconnected();
    return nothing;
  }

  protected override disconnected(): void {
    this.listening?.abort();
    this.listening = undefined;
  }

  protected override reconnected(): void {
    const host = this.part?.options?.host as HTMLElement;
    // As the whole page it also takes a drop in the margins, where the browser would open the file in its place.
    const area = host.hasAttribute('page') ? document.documentElement : host;
    this.listening = new AbortController();
    const { signal } = this.listening;
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      this.part?.element.toggleAttribute('data-over', event.type === 'dragover');
      if (event.type === 'drop') this.onFiles?.([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) area.addEventListener(type, handle, { signal });
  }
}

export const dropTarget = directive(DropTarget);
