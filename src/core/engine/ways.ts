import { sortedBy } from '../model/names';
import { keyOf } from '../model/records';
import type { Domains } from '../rules/domain';
import { and } from '../rules/rule';
import { Solver } from '../rules/solver';
import type { Formula } from './formula';
import type { Holder } from './holder';
import { linkStep, obstacleOf, OBSTACLES, rightStep, type Step } from './steps';

interface Exit {
  readonly step: Step;
  /** Undefined after a grant. */
  readonly onward?: Ways;
}

/** Whether to follow a way that starts with these steps, given the obstacles of all that can come after them. */
type Wish = (steps: readonly Step[], onward: Iterable<number>) => boolean;

/** All ways from one holder to a role. They share what they have in common, since there can be billions. */
export class Ways {
  readonly count: number;
  /** The greatest obstacle of each way. */
  readonly obstacles: ReadonlySet<number>;
  private readonly ownObstacle: number;

  private constructor(
    readonly denials: readonly Step[],
    private readonly exits: readonly Exit[],
  ) {
    this.ownObstacle = Math.max(OBSTACLES.none, ...denials.map(obstacleOf));
    const beyond = exits.flatMap(({ step, onward }) =>
      [...(onward?.obstacles ?? [OBSTACLES.none])].map((later) => Math.max(this.ownObstacle, obstacleOf(step), later)),
    );
    // Denials with no grant beneath them are shown too, as one way.
    const isDeadEnd = exits.length === 0 && denials.length > 0;
    this.obstacles = new Set(isDeadEnd ? [OBSTACLES.noGrant] : beyond);
    this.count = isDeadEnd ? 1 : exits.reduce((sum, { onward }) => sum + (onward?.count ?? 1), 0);
  }

  static from(holder: Holder, formula: Formula, known = new Map<Holder, Ways>()): Ways {
    let ways = known.get(holder);
    if (ways) return ways;
    const links = holder.links.flatMap((link): Exit | [] => {
      const target = formula.snapshot.holder(link.record.toId);
      const onward = target && Ways.from(target, formula, known);
      return target && onward?.count ? { step: linkStep(link, holder, target, formula), onward } : [];
    });
    const exits = [
      ...formula.grantsOf(holder).map((grant) => ({ step: rightStep(grant, holder, formula) })),
      ...sortedBy(links, ({ step: { target } }) => (target ? `${target.entity} ${keyOf(target)}` : '')),
    ];
    const denials = formula.denialsOf(holder).map((denial) => rightStep(denial, holder, formula));
    known.set(holder, (ways = new Ways(denials, exits)));
    return ways;
  }

  /** All of them if they are few enough, and otherwise those with the least obstacles. */
  first(limit: number, domains: Domains): Step[][] {
    if (this.count <= limit) return [...this.each(() => true)];
    const found: Step[][] = [];
    const isFound = (steps: Step[]) => found.some((other) => other.every((step, index) => step === steps[index]));
    for (const isWanted of this.preferences(domains)) {
      for (const steps of this.each(isWanted)) if (!isFound(steps) && found.push(steps) === limit) return found;
    }
    return found;
  }

  /** Of the ways that need more context, those that some context fits come first. The solver's budget bounds that search. */
  private preferences(domains: Domains): Wish[] {
    const solver = new Solver(domains);
    const fits = (steps: readonly Step[]) => !solver.isImpossible(steps.map((step) => step.passes).reduce(and));
    return [...this.obstacles]
      .sort((one, other) => one - other)
      .flatMap((wanted): Wish[] => {
        const mayHaveIt: Wish = (steps, onward) => {
          const soFar = Math.max(...steps.map(obstacleOf));
          return [...onward].some((later) => Math.max(soFar, later) === wanted);
        };
        if (wanted !== OBSTACLES.context) return [mayHaveIt];
        return [(steps, onward) => mayHaveIt(steps, onward) && fits(steps), mayHaveIt];
      });
  }

  private *each(isWanted: Wish, before: readonly Step[] = []): Generator<Step[]> {
    const here = [...before, ...this.denials];
    if (this.exits.length === 0 && this.count > 0) yield here;
    for (const { step, onward } of this.exits) {
      const steps = [...here, step];
      if (!isWanted(steps, onward?.obstacles ?? [OBSTACLES.none])) continue;
      if (onward) yield* onward.each(isWanted, steps);
      else yield steps;
    }
  }
}
