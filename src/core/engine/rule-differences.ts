import { gather } from '../model/gather';
import { hasElision } from '../rules/condense';
import type { Domain, Domains } from '../rules/domain';
import { isTrueOf } from '../rules/evaluate';
import { printRule } from '../rules/print';
import {
  and,
  compare,
  comparisonsOf,
  constant,
  dimensionsOf,
  FALSE,
  join,
  not,
  replaceComparisons,
  TRUE,
  type Rule,
  type Value,
} from '../rules/rule';
import { simplify, whenTrue } from '../rules/simplify';
import { Solver } from '../rules/solver';
import {
  changedFacts,
  keysOn,
  retypedDimensions,
  shiftedDimensions,
  withOtherSpellings,
  type ChangedFacts,
  type Shifted,
} from './changed-meanings';
import { completeContext } from './context';
import type { Snapshot } from './snapshot';

export interface Difference {
  readonly gained: Rule | null;
  readonly lost: Rule | null;
}

const NONE: Difference = { gained: null, lost: null };

/** What is left of a formula, and the state of the policy in which it is read. */
interface Side {
  readonly rule: Rule;
  readonly policy: Snapshot;
}

type Pair = readonly [here: Side, there: Side];

/** Says which checks pass on one side of a change only, incomplete ones included, once for each pair of rules. */
export class RuleDifferences {
  private readonly known = new Map<string, Difference>();
  private readonly shifted: Shifted[];
  private readonly facts: ChangedFacts[];
  private readonly retyped: string[];

  constructor(
    private readonly before: Snapshot,
    private readonly after: Snapshot,
  ) {
    this.shifted = shiftedDimensions(before, after);
    this.facts = changedFacts(before, after);
    this.retyped = retypedDimensions(before, after);
  }

  between(was: Rule, is: Rule): Difference {
    if (was === is && (was.kind === 'constant' || !this.changesMeanings)) return NONE;
    const [old, current] = [
      { rule: was, policy: this.before },
      { rule: is, policy: this.after },
    ];
    const key = textOf([old, current]);
    let difference = this.known.get(key);
    if (!difference) {
      difference = { gained: this.onlyInFirst([current, old]), lost: this.onlyInFirst([old, current]) };
      this.known.set(key, difference);
    }
    return difference;
  }

  /** The checks for which a comparison on one of these dimensions may come out otherwise, whatever its operands. */
  whereMeaningsDiffer(keys: readonly string[]): Rule {
    if (keys.some((key) => this.retyped.includes(key))) return TRUE;
    const shifts = this.shifted.filter(({ key }) => keys.includes(key));
    const facts = this.facts.filter(({ about }) => about.some((key) => keys.includes(key)));
    return join('any', [
      ...shifts.map(({ key, values }) => (values ? oneOf(key, values) : TRUE)),
      ...[...gather(facts, ({ dimension, value }) => [dimension, value])].map(([key, values]) => oneOf(key, values)),
    ]);
  }

  private get changesMeanings(): boolean {
    return this.shifted.length + this.facts.length + this.retyped.length > 0;
  }

  private onlyInFirst([here, there]: Pair): Rule | null {
    if (
      there.rule !== TRUE &&
      [here, there].some(({ rule }) => dimensionsOf(rule).some((key) => this.retyped.includes(key)))
    ) {
      const whole = here.policy.scopeOf(here.rule);
      return whole === FALSE ? null : whole;
    }
    // An elided part cannot be compared value by value, so all of it may have changed.
    if (this.changesMeanings && hasElision(here.rule)) return here.rule;
    const pair = [here, withoutLackingDimensions(there, here.policy)] as const;
    const where = join('any', [onlyHere(pair, this.shifted), ...this.throughFacts(pair)]);
    return where === FALSE ? null : where;
  }

  /** The checks that give a value and leave out what its facts say. */
  private throughFacts(pair: Pair): Rule[] {
    if (pair[0].rule === FALSE || pair[1].rule.kind === 'constant') return [];
    const compared = new Set(pair.flatMap(({ rule }) => dimensionsOf(rule)));
    const cases = this.facts.flatMap(({ dimension, value, about }) => {
      const keys = about.filter((key) => compared.has(key));
      const leftOut = keys.length > 1 ? [keys, ...keys.map((key) => [key])] : keys.map((key) => [key]);
      return leftOut.map((omitted) => {
        const fixed = mapPair(pair, (side) => withFactsOf(side, dimension, value, omitted));
        return { dimension, value, fixed };
      });
    });
    return [...gather(cases, (each) => [`${each.dimension}\n${textOf(each.fixed)}`, each]).values()].map((alike) => {
      const [{ dimension, fixed }] = alike as [(typeof cases)[number]];
      const values = alike.map(({ value }) => value);
      return and(oneOf(dimension, values), onlyHere(fixed, this.shifted));
    });
  }
}

const textOf = (pair: Pair): string => pair.map(({ rule }) => printRule(rule)).join('\n');

const mapPair = ([here, there]: Pair, read: (side: Side) => Rule): Pair => [
  { ...here, rule: read(here) },
  { ...there, rule: read(there) },
];

/** Where a dimension has shifted, the two rules are compared value by value, each in its own state. */
function onlyHere(pair: Pair, shifted: readonly Shifted[]): Rule {
  const [here, there] = pair;
  if (here.rule === FALSE || there.rule === TRUE) return FALSE;
  const compared = new Set(pair.flatMap(({ rule }) => dimensionsOf(rule)));
  const [first, ...rest] = there.rule === FALSE ? [] : shifted.filter(({ key }) => compared.has(key));
  if (!first) return onlyHereAsWritten(pair);

  const { key } = first;
  const at = (value: string | undefined) => mapPair(pair, (side) => withValue(side, key, value));
  const isOnlyCause = rest.length === 0 && printRule(here.rule) === printRule(there.rule);
  const values = (isOnlyCause ? first.values : undefined) ?? everyValue(pair, first);
  const cases = values.map((value) => ({ value, fixed: at(value) }));
  const parts = [...gather(cases, (each) => [textOf(each.fixed), each]).values()].map((alike) => {
    const [{ fixed }] = alike as [(typeof cases)[number]];
    const keys = alike.map(({ value }) => value);
    return and(shortest(keys, key, here.policy.domains), onlyHere(fixed, rest));
  });
  const found = join('any', parts);
  const differsBeyond = () => [undefined, ANY_OTHER].some((value) => onlyHere(at(value), rest) !== FALSE);
  if (found !== FALSE || !differsBeyond()) return found;
  const tree = here.policy.dimensions.get(key);
  // No listed value differs, though the other side's rule, read in this tree, might say so.
  const isUnlisted = tree?.type === 'tree' ? not(shortest(tree.listedKeys(), key, here.policy.domains)) : TRUE;
  return and(unsimplified(pair), isUnlisted);
}

/** No key is empty. */
const ANY_OTHER = '';

function everyValue(pair: Pair, { key, sides, values }: Shifted): readonly string[] {
  const listed = keysOn(sides.filter(({ type }) => type === 'tree'));
  if (values) return listed;
  const comparisons = pair.flatMap(({ rule }) => comparisonsOf(rule)).filter(({ dimension }) => dimension === key);
  const texts = [...new Set([...listed, ...comparisons.flatMap((each) => each.values as string[])])];
  return sides.some(({ ignoreCase }) => ignoreCase) ? withOtherSpellings(texts) : texts;
}

function onlyHereAsWritten(pair: Pair): Rule {
  const [here, there] = pair;
  const { domains } = here.policy;
  const difference = and(here.rule, not(there.rule));
  const scope = here.policy.scopeOf(difference);
  if (scope !== FALSE || there.rule === FALSE) return scope;
  // No complete context differs, but a check that leaves a dimension out still may.
  const isSame = new Solver(domains).contains(whenTrue(there.rule), whenTrue(here.rule));
  if (isSame) return FALSE;
  const simple = simplify(difference, domains);
  return simple === FALSE ? unsimplified(pair) : simple;
}

const unsimplified = (pair: Pair): Rule => {
  const [here, there] = mapPair(pair, ({ rule, policy }) => simplify(rule, policy.domains));
  return and(here.rule, not(there.rule));
};

/** What else a check needs in order to pass. Without a usable value, no comparison on the dimension helps it. */
function withValue({ rule, policy }: Side, key: string, given: Value | undefined): Rule {
  const value = given === undefined ? undefined : completeContext(policy, new Map([[key, given]])).get(key);
  return replaceComparisons(rule, (comparison, positive) => {
    if (comparison.dimension !== key) return comparison;
    return constant(value === undefined ? !positive : isTrueOf(comparison, value, policy.domains.get(key)));
  });
}

/** A check cannot give a dimension that its side of the change lacks. */
function withoutLackingDimensions(side: Side, policy: Snapshot): Side {
  const lacking = dimensionsOf(side.rule).filter(
    (key) => side.policy.dimensions.has(key) && !policy.dimensions.has(key),
  );
  return lacking.reduce((left, key) => ({ ...left, rule: withValue(left, key, undefined) }), side);
}

function withFactsOf({ rule, policy }: Side, dimension: string, value: string, omitted: readonly string[]): Rule {
  const context = completeContext(policy, new Map([[dimension, value]]));
  return omitted.reduce(
    (left, key) => withValue({ rule: left, policy }, key, context.get(key)),
    withValue({ rule, policy }, dimension, value),
  );
}

function oneOf(dimension: string, values: readonly string[], operator: 'in' | 'within' = 'in'): Rule {
  const sorted = [...new Set(values)].sort();
  if (sorted.length === 0) return FALSE;
  return compare(dimension, operator === 'in' && sorted.length === 1 ? '=' : operator, sorted);
}

/** These values, with each whole branch of a tree named by its top. */
function shortest(values: readonly string[], key: string, domains: Domains): Rule {
  const tree = domains.get(key) as Domain;
  const among = new Set(values);
  const isWhole = (value: string): boolean => among.has(value) && tree.childrenOf(value).every(isWhole);
  const branches = new Set(values.filter((value) => tree.childrenOf(value).length > 0 && isWhole(value)));
  const topOf = (value: string) => tree.lineage(value).findLast((above) => branches.has(above));
  const tops = [...branches].filter((value) => topOf(value) === value);
  const singles = values.filter((value) => topOf(value) === undefined);
  return join('any', [oneOf(key, singles), oneOf(key, tops, 'within')]);
}
