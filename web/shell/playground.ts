import { LitElement, type PropertyValues, unsafeCSS } from 'lit';
import type { View } from '../problem-view';
import { Address } from '../state/address';
import { Player } from '../state/player';
import { Queries } from '../state/queries';
import { type Change, Store } from '../state/store';
import { Motion } from '../widgets/motion';
import type { App } from './app';
import { layout } from './layout';

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

/** `<hindsight-playground>`. With the attribute `page` it is the whole page, and its scenario is the address. */
export class Playground extends LitElement {
  static override styles = unsafeCSS(STYLES);
  static override properties = { scenario: { type: String } };

  declare scenario: string | undefined;

  private readonly redraw = (): void => this.requestUpdate();
  private readonly store = new Store(this.redraw, (change) => this.changed(change));
  private readonly motion = new Motion();
  private address?: Address;
  private readonly app: App = {
    store: this.store,
    player: new Player(this.store, this.redraw),
    queries: new Queries(this.redraw),
    locals: new Map(),
    redraw: this.redraw,
    isPage: false,
  };

  override connectedCallback(): void {
    super.connectedCallback();
    darkScheme.addEventListener('change', this.redraw);
    this.app.isPage = this.hasAttribute('page');
    if (this.app.isPage) this.address ??= new Address(this.store);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    darkScheme.removeEventListener('change', this.redraw);
    this.app.player.pause();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.app.isPage && (changed.has('scenario') || !this.hasUpdated)) this.store.open(this.scenario ?? '');
    if (this.hasUpdated) this.motion.measure(this.renderRoot, this.store.shown);
  }

  protected override render(): View {
    return layout(this.app);
  }

  protected override firstUpdated(): void {
    // The player's keys work while focus is inside. A framed page must not take focus from its host.
    if (this.app.isPage && window === window.top)
      this.renderRoot.querySelector<HTMLElement>('.root')?.focus({ preventScroll: true });
  }

  protected override updated(): void {
    if (!this.store.scrubbing) this.app.queries.sweep();
    this.motion.play(this.renderRoot, this.store.shown, this.app.player.motionMs);
    if (!this.app.isPage) return;
    const { theme } = this.store.scenario;
    document.documentElement.style.colorScheme = theme === 'auto' ? '' : (theme ?? '');
    document.title = this.store.info ? `${this.store.info.name} · Hindsight` : 'Hindsight';
  }

  private changed(change: Change): void {
    if (change.kind === 'jump') this.app.player.pause();
    this.address?.record(change);
  }
}
