import type { Shown } from '../state/computation';

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
const easing = 'cubic-bezier(0.3, 0, 0.2, 1)';

/**
 * Animates a single step. Views only mark their elements:
 * - `data-source`: where the request comes from.
 * - `data-arrives`: flies in from the source.
 * - `data-leaves`: drops out of sight. It is invisible at rest.
 * - `data-pulses`: swells for a moment.
 * - `data-moves="key"`: glides from where the element with that key was, on a step back too.
 * On a longer jump nothing moves, and the stage has the class `leaping`.
 */
export class Motion {
  private last?: { problem: string; step: number };
  private readonly places = new Map<string, DOMRect>();
  private running: Animation[] = [];

  /** Call before drawing. */
  measure(root: ParentNode, shown: Shown | undefined): void {
    this.places.clear();
    const stride = Math.abs(this.stride(shown));
    if (stride > 0) root.querySelector('.stage')?.classList.toggle('leaping', stride > 1);
    if (stride !== 1) return;
    for (const element of root.querySelectorAll<HTMLElement>('[data-moves]')) {
      this.places.set(element.dataset.moves ?? '', element.getBoundingClientRect());
    }
  }

  /** Call after drawing. */
  play(root: ParentNode, shown: Shown | undefined, duration: number): void {
    const stride = this.stride(shown);
    this.last = shown && { problem: shown.run.problem, step: shown.step.step };
    if (stride === 0) return;
    for (const animation of this.running.splice(0)) animation.cancel();
    if (Math.abs(stride) !== 1 || reducedMotion.matches) return;

    const all = (selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)];
    const flight = (element: HTMLElement, from: DOMRect | undefined): [HTMLElement, Keyframe[]] => {
      const to = element.getBoundingClientRect();
      const translate = from ? `${from.left - to.left}px ${from.top - to.top}px` : '0 0';
      return [
        element,
        [
          { translate, zIndex: 2 },
          { translate: '0 0', zIndex: 2 },
        ],
      ];
    };
    const plans = all('[data-moves]').map((element) => flight(element, this.places.get(element.dataset.moves ?? '')));
    if (stride === 1) {
      const source = root.querySelector('[data-source]')?.getBoundingClientRect();
      plans.push(...all('[data-arrives]').map((element) => flight(element, source)));
      for (const element of all('[data-leaves]'))
        plans.push([
          element,
          [{ opacity: 1 }, { opacity: 1, offset: 0.3 }, { opacity: 0, translate: '0 70%', scale: 0.8 }],
        ]);
      for (const element of all('[data-pulses]')) plans.push([element, [{ scale: 1 }, { scale: 1.18 }, { scale: 1 }]]);
    }
    this.running = plans.map(([element, frames]) => element.animate(frames, { duration, easing }));
  }

  private stride(shown: Shown | undefined): number {
    return shown && shown.run.problem === this.last?.problem ? shown.step.step - this.last.step : 0;
  }
}
