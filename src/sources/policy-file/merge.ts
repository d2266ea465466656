import { isSame } from '../../core/model/changes';
import type { Path, Problem } from '../../core/model/errors';
import { fold } from '../../core/text/fold';
import { quote } from '../../core/text/quote';
import { say, type Sentence } from '../../core/text/sentence';
import type { Document } from '../yaml/document';
import { placed, printPath, type Place } from '../yaml/places';
import type { PolicyFile } from './shape';

export interface FilePlace extends Place {
  readonly file: string;
}

export interface NamedDocument extends Document<PolicyFile> {
  readonly name: string;
}

type Fields = Record<string, unknown>;

interface Origin {
  readonly document: NamedDocument;
  readonly path: Path;
}

interface Kind {
  readonly what: 'dimension' | 'value' | 'area' | 'function' | 'role' | 'profile' | 'group' | 'login';
  /** The lists to which several files may add. An entry without any is defined whole. */
  readonly parts?: Parts;
}
type Parts = Readonly<Record<string, Kind | undefined>>;

const SECTIONS: Parts = {
  dimensions: { what: 'dimension', parts: { values: { what: 'value' } } },
  areas: { what: 'area', parts: { functions: { what: 'function', parts: { roles: { what: 'role' } } } } },
  profiles: { what: 'profile' },
  groups: { what: 'group' },
  users: { what: 'login' },
};

/** Where an entry was first defined. */
interface Definition extends Origin {
  readonly entry: Fields;
  readonly list: readonly Fields[];
  /** Its latest mention, since one file may not give it twice. */
  latest?: Origin;
}

/** Makes one policy of several files, in which each thing is defined once, and remembers where each part came from. */
export class Merger {
  readonly content: Fields = {};
  readonly problems: (Problem & FilePlace)[] = [];
  /** For each object and list that was put together here, by its keys. */
  private readonly origins = new Map<unknown, Record<string, Origin | undefined> | Origin[]>();

  constructor(private readonly documents: readonly [NamedDocument, ...NamedDocument[]]) {
    const defined = new Map<string, Definition>();
    for (const document of documents) {
      const { $schema, ...sections } = document.content;
      this.addFields(this.content, sections, SECTIONS, { document, path: [] }, defined);
    }
  }

  /** The finding's path, which is one in `content`, becomes one in its own file. */
  place<T extends { readonly path: Path }>(finding: T): T & FilePlace {
    let origin: Origin = { document: this.documents[0], path: [] };
    let node: unknown = this.content;
    for (const step of finding.path) {
      const own = (this.origins.get(node) as Record<string, Origin | undefined> | undefined)?.[step];
      origin = own ?? below(origin, step);
      node = own && (node as Fields)[step];
    }
    return { ...finding, ...placeOf(origin) };
  }

  private addFields(
    target: Fields,
    given: Fields,
    parts: Parts,
    origin: Origin,
    defined: Map<string, Definition>,
  ): void {
    const origins = (this.origins.get(target) ?? Object.create(null)) as Record<string, Origin | undefined>;
    this.origins.set(target, origins);
    for (const [field, value] of Object.entries(given)) {
      if (value === undefined) continue;
      const [here, kind] = [below(origin, field), parts[field]];
      const first = (origins[field] ??= here);
      if (kind) {
        // A value's key means something only within its dimension.
        const scope = `${kind.what} ${kind.what === 'value' ? String(given.key) : ''} `;
        this.addEntries((target[field] ??= []) as Fields[], value as Fields[], kind, scope, here, defined);
      } else if (first === here) target[field] = value;
      else if (!areAlike(target[field], value))
        this.refuse(here, say('policyFile.fieldDiffers', { field: quote(field), first: printPlace(first) }));
    }
  }

  private addEntries(
    list: Fields[],
    entries: readonly (Fields | undefined)[],
    { what, parts }: Kind,
    scope: string,
    { document, path: listPath }: Origin,
    defined: Map<string, Definition>,
  ): void {
    const origins = (this.origins.get(list) ?? []) as Origin[];
    this.origins.set(list, origins);
    for (const [given, path] of placed(entries, ...listPath)) {
      const key = String(given.login ?? given.key);
      const identity = scope + (what === 'login' ? fold(key) : key);
      const first = defined.get(identity);
      const here: Definition = { document, path, list, entry: first?.entry ?? (parts ? {} : given) };
      const latest = first?.latest ?? first;
      if (latest?.document === document) {
        const earlier = `${printPath(latest.path)} (${placeOf(latest).line}:${placeOf(latest).column})`;
        this.refuse(here, say('policyFile.givenTwice', { what, key: quote(key), first: earlier }));
      } else if (first && (first.list !== list || (!parts && !areAlike(first.entry, given)))) {
        this.refuse(here, say('policyFile.definedOtherwise', { what, key: quote(key), first: printPlace(first) }));
      } else {
        if (first) first.latest = here;
        else {
          defined.set(identity, here);
          list.push(here.entry);
          origins.push(here);
        }
        if (parts) this.addFields(here.entry, given, parts, here, defined);
      }
    }
  }

  private refuse(origin: Origin, message: Sentence): void {
    this.problems.push({ code: 'DUPLICATE', message, ...placeOf(origin) });
  }
}

const below = ({ document, path }: Origin, step: string | number): Origin => ({ document, path: [...path, step] });

const placeOf = ({ document, path }: Origin) => ({ file: document.name, ...document.place({ path }) });

function printPlace(origin: Origin): string {
  const { file, line, column } = placeOf(origin);
  return `${file}:${line}:${column}`;
}

/** The order of a list means nothing in a policy. */
function areAlike(left: unknown, right: unknown): boolean {
  if (Array.isArray(left) && Array.isArray(right)) return isSame(left.map(textOf).sort(), right.map(textOf).sort());
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return left === right;
  const [ours, theirs] = [new Map(Object.entries(left)), new Map(Object.entries(right))];
  return [...ours.keys(), ...theirs.keys()].every((key) => areAlike(ours.get(key), theirs.get(key)));
}

/** The shape gives every entry's fields in one order. */
const textOf = (item: unknown) => JSON.stringify(item);
