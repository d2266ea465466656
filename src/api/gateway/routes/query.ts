import { caseless, decoded, roughlyDecoded } from './segments';

/** PHP and Node read no more, so a service might miss the very parameter that was judged. */
const MOST_PARAMETERS = 1000;

const spaced = (text: string) => text.replaceAll('+', ' ');

function halvesOf(pair: string): [name: string, value: string] {
  const at = pair.indexOf('=');
  return at < 0 ? [pair, ''] : [pair.slice(0, at), pair.slice(at + 1)];
}

/** One framework or another reads `Year`, `year[]`, `[year]` and `year.0` as `year`, and `a.b` and `a b` as `a_b`. */
const stemOf = (name: string) =>
  `${caseless(name)
    .trim()
    .replace(/^\[+|\]/g, '')
    .replace(/[[.\0]/g, '.')
    .replaceAll(' ', '_')}.`;

function isLike(name: string, wantedStem: string): boolean {
  const start = stemOf(name).slice(0, wantedStem.length);
  return start.endsWith('.') && start.replaceAll('.', '_') === wantedStem.replaceAll('.', '_');
}

/** A query string, as a form encodes it. */
export class Query {
  constructor(private readonly text: string) {}

  /** Every value that some server would read under this name. Some split at `;` too. */
  allLike(name: string): string[] {
    const stem = stemOf(name);
    return this.text
      .split(/[&;]/)
      .map(halvesOf)
      .filter(([other]) => isLike(roughlyDecoded(spaced(other)), stem))
      .map(([, value]) => roughlyDecoded(spaced(value)));
  }

  /** Undefined if it is absent, and null unless all servers read one and the same value. */
  only(name: string): string | null | undefined {
    const { length } = this.allLike(name);
    if (length === 0) return undefined;
    const pairs = this.text.split('&');
    const [, value] = pairs.map(halvesOf).find(([other]) => roughlyDecoded(other) === name) ?? [];
    if (length > 1 || value === undefined || value.includes(';') || pairs.length > MOST_PARAMETERS) return null;
    return decoded(spaced(value)) ?? null;
  }
}
