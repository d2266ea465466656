import type { Snapshot } from '../engine/snapshot';
import { gather } from '../model/gather';
import { didYouMean, quote } from '../rules/suggestion';
import { fieldOf, FIELDS, isGoogleAddress, isPasswordHeader, plainHeader, readingsOf, type Field } from './headers';
import { FIRST_ROWS, type Row } from './sheets/sheet';

/** A field, or `user.<key>` for an attribute. */
export type Target = Field | `user.${string}`;

export interface Column {
  readonly index: number;
  readonly header: string;
  /** Empty if it is ignored. */
  readonly targets: readonly Target[];
  readonly isPassword: boolean;
}

/** Says what a column is, where its header does not. */
export interface Mapping {
  /** A header, or a column's number from 1. */
  readonly column: string;
  /** A field, an attribute's key, or `ignore`. */
  readonly field: string;
}

export interface Layout {
  /** Its index among the rows. */
  readonly headerAt: number;
  readonly columns: readonly Column[];
  readonly faults: readonly string[];
}

export const attributeKeysOf = (policy: Snapshot): string[] =>
  [...policy.dimensions.values()]
    .filter(({ userAttribute }) => userAttribute)
    .map(({ key }) => key)
    .sort();

/** Finds the header among a file's first rows, and what each of its columns is. */
export class ColumnReader {
  private readonly attributes: string[];

  constructor(
    private readonly policy: Snapshot,
    private readonly mappings: readonly Mapping[],
  ) {
    this.attributes = attributeKeysOf(policy);
  }

  likeness(rows: readonly Row[]): number {
    return Math.max(0, ...rows.map((row) => this.scoreOf(row)));
  }

  layoutOf(rows: readonly Row[]): Layout {
    const scores = rows.slice(0, FIRST_ROWS).map((row) => this.scoreOf(row));
    const headerAt = scores.indexOf(Math.max(...scores));
    const columns = this.columnsOf(rows[headerAt]?.cells ?? []);
    return { headerAt, columns, faults: rows.length === 0 ? ['The file is empty.'] : this.faultsOf(columns) };
  }

  /** A title may say "User" too, so the row that names the most wins. */
  private scoreOf({ cells }: Row): number {
    const targets = new Set(this.columnsOf(cells).flatMap((column) => column.targets));
    return targets.size + (targets.has('login') ? 0.5 : 0);
  }

  private columnsOf(cells: readonly string[]): Column[] {
    const headers = cells.map((cell) => cell.trim());
    const mapped = headers.map((header, index) => this.mappings.filter((mapping) => names(mapping, header, index)));
    const chosen = new Set(mapped.flat().map(({ field }) => this.targetNamed(field)));
    const guessed = headers.map((header, index) => {
      const target = mapped[index]?.length || isPasswordHeader(header) ? undefined : this.guess(header);
      return chosen.has(target) && !isRepeatable(target) ? undefined : target;
    });
    const has = (target: Target) => guessed.includes(target) || chosen.has(target);

    return headers.map((header, index) => {
      let guess = guessed[index];
      // "Name" beside "Surname" is a first name, and "Nome" without "Cognome" is the whole of one.
      if (guess === 'name' && plainHeader(header) === 'name' && has('lastName') && !has('firstName'))
        guess = 'firstName';
      else if (guess === 'firstName' && !has('lastName')) guess = has('name') ? undefined : 'name';
      const targets = [
        ...(guess === 'email' && isGoogleAddress(header) && !has('login') ? (['login'] as const) : []),
        ...(guess ? [guess] : (mapped[index]?.flatMap(({ field }) => this.targetNamed(field) ?? []) ?? [])),
      ];
      const isPassword = isPasswordHeader(header);
      return { index, header, targets: isPassword ? [] : [...new Set(targets)], isPassword };
    });
  }

  private guess(header: string): Target | undefined {
    const exact = this.attributes.find((key) => header === `user.${key}`);
    if (exact !== undefined) return `user.${exact}`;
    const readings = readingsOf(header);
    const isMeant = (key: string) =>
      [key, `user.${key}`, this.policy.dimensions.get(key)?.record.name ?? key].some((name) =>
        readings.includes(plainHeader(name)),
      );
    const attribute = this.attributes.find((key) => key === header) ?? this.attributes.find(isMeant);
    return fieldOf(header) ?? (attribute === undefined ? undefined : `user.${attribute}`);
  }

  private targetNamed(name: string): Target | undefined {
    if (Object.hasOwn(FIELDS, name)) return name as Field;
    const attribute = this.attributes.find((key) => name === key || name === `user.${key}`);
    return attribute === undefined ? undefined : `user.${attribute}`;
  }

  private faultsOf(columns: readonly Column[]): string[] {
    const faults = this.mappings.flatMap((mapping) => {
      const { column, field } = mapping;
      const known = [...Object.keys(FIELDS), ...this.attributes, 'ignore'];
      const meant = columns.find(({ header, index }) => names(mapping, header, index));
      if (!meant) return `The mapping names the column ${quote(column)}, and the file has none.`;
      if (field === 'ignore') return [];
      if (meant.isPassword) return `The column ${quote(meant.header)} holds passwords, which are never read.`;
      return this.targetNamed(field)
        ? []
        : `There is no field ${quote(field)}.${didYouMean(field, known) || ` Expected one of ${known.join(', ')}.`}`;
    });
    const uses = columns.flatMap((column) =>
      column.targets.map((target) => [target === 'enabled' ? 'blocked' : target, column] as const),
    );
    const byTarget = gather(uses, (use) => use);
    for (const [target, rivals] of byTarget) {
      if (rivals.length < 2 || isRepeatable(target)) continue;
      const headers = rivals.map(({ header, index }) => `${quote(header)} (${index + 1})`).join(' and ');
      faults.push(
        `The columns ${headers} would both be ${target}. Choose one with a mapping, such as --map "${(rivals[0]?.index ?? 0) + 1}=${target}".`,
      );
    }
    if (faults.length === 0 && !byTarget.has('login')) {
      faults.push(
        'No column of logins was found. The file needs a header row with "login", "username" or "Nome di accesso", or a mapping such as --map "Staff number=login".',
      );
    }
    return faults;
  }
}

const isRepeatable = (target: Target | undefined) => target === 'groups' || target === 'profiles';

const names = ({ column }: Mapping, header: string, index: number) =>
  column === String(index + 1) ||
  (header !== '' && (plainHeader(column) || column) === (plainHeader(header) || header));
