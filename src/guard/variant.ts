import type { Refusal } from './placement';
import type { Plan, Site } from './plan';
import { rewrite, type Rewritten } from './rewrite';
import { Shapes } from './shapes';

const CHARACTERS_PER_NODE = 10;

/** A plan, with all that has been worked out from it. */
export class Variant {
  readonly shapes: Shapes;
  readonly whole: Rewritten;
  private readonly partial = new Map<string, Rewritten>();

  constructor(readonly plan: Plan) {
    this.shapes = new Shapes(plan);
    this.whole = this.rewritten(new Set());
  }

  without(refused: ReadonlyMap<Site, Refusal>): Rewritten {
    if (refused.size === 0) return this.whole;
    const key = Array.from(refused.keys(), ({ id }) => id).join();
    const rewritten = this.partial.get(key) ?? this.rewritten(new Set(refused.keys()));
    this.partial.set(key, rewritten);
    return rewritten;
  }

  private rewritten(refused: ReadonlySet<Site>): Rewritten {
    const rewritten = rewrite(this.plan, refused);
    this.plan.noteGrowth(
      (rewritten.sent?.text.length ?? 0) / CHARACTERS_PER_NODE + rewritten.sites.length + refused.size,
    );
    return rewritten;
  }
}
