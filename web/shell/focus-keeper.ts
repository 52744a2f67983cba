/** When a redraw removes the control that has focus, the keyboard must not lose its place in the playground. */
export class FocusKeeper {
  private held?: { inPrompt: boolean };

  before(root: ShadowRoot): void {
    const active = root.activeElement;
    this.held = active ? { inPrompt: active.closest('.prompt') !== null } : undefined;
  }

  after(root: ShadowRoot): void {
    if (!this.held || root.activeElement) return;
    const next = this.held.inPrompt ? root.querySelector<HTMLElement>('.prompt button') : null;
    (next ?? root.querySelector<HTMLElement>('.root'))?.focus({ preventScroll: true });
  }
}
