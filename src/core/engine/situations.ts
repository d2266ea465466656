import { LRUCache } from 'lru-cache';
import type { Context } from '../rules/evaluate';
import { printRule } from '../rules/print';
import { FALSE, TRUE, type Rule } from '../rules/rule';
import { Solver } from '../rules/solver';
import { witnessOf } from '../rules/witness';
import { completeContext, NO_CONTEXT, type GivenValues } from './context';
import type { Snapshot } from './snapshot';

/** TRUE, FALSE, or what is left over the dimensions that the context lacks, condensed and with plain operands. */
export type Condition = (time: number, context: Context) => Rule;

export interface Situation {
  readonly time: number;
  /** As a request would give them. Undefined if none were found, and yet it is not proven that there are none. */
  readonly values: GivenValues | undefined;
}

const MOST_CHARACTERS = 10_000_000;

/**
 * Looks for a context and a time at which a condition holds. What is true in an incomplete context stays true as it is
 * completed, and a request's own values win over facts. So the complete contexts, which the solver tries, stand for all.
 */
export class Situations {
  /** Many users share few rules. */
  private readonly impossible = new LRUCache<string, true>({
    maxSize: MOST_CHARACTERS,
    sizeCalculation: (_, text) => text.length + 100,
  });

  constructor(private readonly snapshot: Snapshot) {}

  /** The earliest. Undefined only with proof that there is none at any of the instants. */
  find(condition: Condition, instants: Iterable<number>): Situation | undefined {
    const { snapshot } = this;
    for (const time of [...instants].sort((one, other) => one - other)) {
      const rule = condition(time, NO_CONTEXT);
      if (this.isImpossible(rule)) continue;
      // A flag stands for an elided part, and no request can set it.
      const found = [...(witnessOf(rule, snapshot.domains) ?? [])].filter(([key]) => snapshot.dimensions.has(key));
      const values = new Map(found.reverse());
      return { time, values: condition(time, completeContext(snapshot, values)) === TRUE ? values : undefined };
    }
    return undefined;
  }

  /** Each rule gets the solver's whole budget, so that no answer depends on the rules before it. */
  private isImpossible(rule: Rule): boolean {
    if (rule.kind === 'constant') return rule === FALSE;
    const text = printRule(rule);
    if (this.impossible.get(text)) return true;
    if (!new Solver(this.snapshot.domains).isImpossible(rule)) return false;
    this.impossible.set(text, true);
    return true;
  }
}
