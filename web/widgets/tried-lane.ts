import type { Controls } from '../problem-view';
import type { Changes } from '../state/scenario';
import { joinPolicies, splitPolicies } from './policy-list';

/** Leaves one lane of the policy `id`, with its option `t` set. */
export function withLane({ value }: Controls, id: string, t: number): Changes {
  const others = splitPolicies(value('policy')).filter((entry) => entry.id !== id);
  return { policy: joinPolicies([...others, { id, options: { t: String(t) } }]) };
}
