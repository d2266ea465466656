import type { Path } from '../../core/model/errors';
import type { Values } from '../../core/model/records';
import { readValueText } from '../../core/rules/domain';
import { quote } from '../../core/text/quote';
import { say } from '../../core/text/sentence';
import type { Draft } from '../../write/draft';
import { printPath } from '../yaml/places';

/** The keys that one scope of a file has given so far. */
export class Mentions {
  private readonly paths = new Map<string, Path>();

  constructor(
    private readonly draft: Draft,
    private readonly what: 'dimension' | 'value' | 'area' | 'function' | 'role' | 'profile' | 'group' | 'login',
  ) {}

  has(key: string): boolean {
    return this.paths.has(key);
  }

  /** False, with a problem noted, the second time. `identity` is the form in which keys are compared. */
  isFirst(key: string, path: Path, identity = key): boolean {
    const first = this.paths.get(identity);
    if (!first) return !!this.paths.set(identity, path);
    this.draft.refuse(
      'DUPLICATE',
      say('policyFile.givenTwice', { what: this.what, key: quote(key), first: printPath(first) }),
      path,
    );
    return false;
  }
}

/** Gives each text its dimension's type. One that has not got it stays text, for validation to object to. */
export function typedValues(draft: Draft, given: Record<string, string | null> | null | undefined): Values | undefined {
  if (given === undefined) return undefined;
  const entries = Object.entries(given ?? {}).flatMap(([key, text]) => {
    const type = draft.after.dimensions.get(key)?.type;
    // Kept even without a value, which is how YAML reads the slips `{ unit:PHYS }` and `{ amount: 1,5 }`.
    if (!type) return [[key, text ?? ''] as const];
    return text === null ? [] : [[key, readValueText(text, type) ?? text] as const];
  });
  return Object.fromEntries(entries);
}
