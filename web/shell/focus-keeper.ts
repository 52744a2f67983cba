/** When a redraw removes the control that has focus, the keyboard must not lose its place in the playground. */
export class FocusKeeper {
  private held?: { inPrompt: boolean; region: HTMLElement | null };

  before(root: ShadowRoot): void {
    const active = root.activeElement;
    this.held = active
      ? { inPrompt: active.closest('.prompt') !== null, region: active.closest('[role=tabpanel], .stage') }
      : undefined;
  }

  after(root: ShadowRoot): void {
    if (!this.held || root.activeElement) return;
    const { inPrompt, region } = this.held;
    const find = (selector: string): HTMLElement | null => root.querySelector(selector);
    const near = (inPrompt ? find('.prompt button') : null) ?? (region?.isConnected ? region : null);
    (near ?? find('.stage') ?? find('.root'))?.focus({ preventScroll: true });
  }
}
