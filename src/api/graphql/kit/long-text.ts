import type { PolicyReader } from '../runtime/context';

/** A text that grows with the policy counts as over half of a reply, so that no alias or batch can ask for it twice. */
export function longText<T>({ budget, varco }: PolicyReader, make: () => Promise<T>): Promise<T> {
  budget.spend(Math.floor(varco.config.maxReplyItems / 2) + 1);
  return budget.refusal ? Promise.reject(budget.refusal) : make();
}
