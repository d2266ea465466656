import type { Path, Problem } from '../../core/model/errors';
import { gather } from '../../core/model/gather';
import { compareText } from '../../core/model/names';
import { say, type Sentence } from '../../core/text/sentence';

export interface Place {
  /** From 1. */
  readonly line: number;
  readonly column: number;
  /** Where there may be several. */
  readonly file?: string;
}

export type PlacedProblem = Problem & Place;

export type Entries<T> = readonly (T | undefined)[] | undefined;

/** Each entry of a list with its path. */
export function* placed<T>(list: Entries<T>, ...path: Path): Generator<[T, Path]> {
  for (const [index, entry] of list?.entries() ?? []) if (entry !== undefined) yield [entry, [...path, index]];
}

export const printPath = (path: Path): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');

/** A finding as `FILE:LINE:COLUMN: PATH: MESSAGE`, which editors can follow. */
export function atPlace(file: string, { line, column, path, message }: Omit<PlacedProblem, 'code'>): Sentence {
  const place = `${file}:${line}:${column}${path.length > 0 ? `: ${printPath(path)}` : ''}`;
  return say('yaml.atPlace', { place, message });
}

export const byPlace = (a: Place, b: Place): number =>
  compareText(a.file ?? '', b.file ?? '') || a.line - b.line || a.column - b.column;

/** One place in a file may stand for many records, as an anchor does. */
export const distinct = <T extends Place & Pick<Problem, 'message'>>(problems: T[]): T[] =>
  [
    ...gather(problems, (each) => [
      `${each.file ?? ''}:${each.line}:${each.column} ${JSON.stringify(each.message)}`,
      each,
    ]).values(),
  ].flatMap((alike) => alike.slice(0, 1));

export function positionsIn(text: string): (offset: number) => Place {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
