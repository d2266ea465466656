import { isSame } from '../model/changes';
import { NO_VALUES, type Values } from '../model/records';
import { fold } from '../text/fold';
import type { Dimension } from './dimension';
import type { Snapshot } from './snapshot';

/** A dimension on which one rule may decide differently in two states of the policy. */
export interface Shifted {
  readonly key: string;
  readonly sides: readonly [Dimension, Dimension];
  /** Its values that were added, removed or moved. Undefined if any value may compare differently. */
  readonly values: readonly string[] | undefined;
}

/** A value that brings other facts than it did. */
export interface ChangedFacts {
  readonly dimension: string;
  readonly value: string;
  /** The dimensions on which they differ. */
  readonly about: readonly string[];
}

function changedDimensions(before: Snapshot, after: Snapshot): [Dimension | undefined, Dimension | undefined][] {
  return [...new Set([...before.dimensions.keys(), ...after.dimensions.keys()])]
    .map((key): [Dimension | undefined, Dimension | undefined] => [
      before.dimensions.get(key),
      after.dimensions.get(key),
    ])
    .filter(([was, is]) => was && is && was !== is);
}

export const keysOn = (sides: readonly (Dimension | undefined)[]): string[] => [
  ...new Set(sides.flatMap((side) => side?.listedKeys() ?? [])),
];

/** Those whose type differs, so that neither side's rules can be read in the other. */
export const retypedDimensions = (before: Snapshot, after: Snapshot): string[] =>
  changedDimensions(before, after).flatMap(([was, is]) => (was && is && was.type !== is.type ? is.key : []));

export function shiftedDimensions(before: Snapshot, after: Snapshot): Shifted[] {
  return changedDimensions(before, after).flatMap(([was, is]): Shifted | [] => {
    if (!was || !is || was.type !== is.type) return [];
    const shifted = { key: is.key, sides: [was, is] as const };
    if (was.ignoreCase !== is.ignoreCase) return { ...shifted, values: undefined };
    if (is.type !== 'tree') return [];
    const values = keysOn(shifted.sides).filter(
      (key) => was.lists(key) !== is.lists(key) || !isSame(was.lineage(key), is.lineage(key)),
    );
    return values.length > 0 ? { ...shifted, values } : [];
  });
}

export function changedFacts(before: Snapshot, after: Snapshot): ChangedFacts[] {
  return changedDimensions(before, after).flatMap((sides) => {
    const [was, is] = sides;
    const listed = keysOn(sides);
    const values = was?.ignoreCase === is?.ignoreCase ? listed : withOtherSpellings(listed);
    return values.flatMap((value) => {
      const [old, current] = sides.map((side) => side?.matchingValue(value)?.facts ?? NO_VALUES) as [Values, Values];
      const about = Object.keys({ ...old, ...current }).filter((key) => old[key] !== current[key]);
      return about.length > 0 ? { dimension: is?.key ?? '', value, about } : [];
    });
  });
}

/** With one more spelling of each, which stands for all that are not among them. */
export function withOtherSpellings(texts: readonly string[]): string[] {
  const known = new Set(texts);
  const others = [...new Set(texts.map(fold))].flatMap((text) => {
    const capitals = Array.from(text, (letter, at) => text.slice(0, at) + letter.toUpperCase() + text.slice(at + 1));
    const spellings = [text, text.toUpperCase(), ...capitals, text.normalize('NFD')];
    return spellings.find((spelling) => !known.has(spelling) && fold(spelling) === text) ?? [];
  });
  return [...known, ...others];
}
