import type { Snapshot } from '../engine/snapshot';
import { isSame } from '../model/changes';
import { inSlices } from '../model/slices';
import { fold, isDate } from '../rules/domain';
import type { Value } from '../rules/rule';
import { quote } from '../rules/suggestion';
import { isTaxCode, readBlocked, readNumber, readYesOrNo, refuseSpreadsheetError, tidied } from './cells';
import type { Column, Target } from './columns';
import { dateOrdersOf } from './date-orders';
import { readDate, type DateOrder } from './dates';
import { CellFault, readMemberships, type Membership } from './memberships';
import type { Row } from './sheets/sheet';

/** What one row says. Null is an empty cell, and a field is absent if the file has no column for it. */
export interface Entry {
  readonly row: Row;
  readonly login: string;
  readonly values: ReadonlyMap<Target, Value | null>;
  readonly groups: Membership[] | undefined;
  readonly profiles: Membership[] | undefined;
}

export interface Finding {
  readonly row: Row;
  readonly column?: Column | undefined;
  readonly code: string;
  readonly message: string;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly delimiter: string | undefined;
}

/** Reads rows into entries, and notes what is wrong with each. It knows the policy's types and keys, and no more. */
export class EntryReader {
  readonly errors: Finding[] = [];
  readonly warnings: Finding[] = [];
  private orders = new Map<Column, DateOrder>();
  private readonly dates = new Map<string, string | undefined>();

  constructor(
    private readonly table: Table,
    private readonly policy: Snapshot,
    private readonly options: { readonly dateOrder?: DateOrder | undefined; readonly timeZone: string },
  ) {}

  /** One for each login whose rows are good. */
  async read(): Promise<Entry[]> {
    const { columns, rows } = this.table;
    const dated = columns.filter(({ targets }) => targets.some((target) => this.typeOf(target) === 'date'));
    if (!this.options.dateOrder) this.orders = await dateOrdersOf(dated, rows);

    const firsts = new Map<string, { entry: Entry; isGood: boolean }>();
    await inSlices(rows, (row) => {
      const known = this.errors.length;
      const entry = this.entryOf(row);
      const isGood = this.errors.length === known;
      const first = entry && firsts.get(fold(entry.login));
      if (entry && !first) firsts.set(fold(entry.login), { entry, isGood });
      if (!entry || !first) return;
      const column = columns.find(({ targets }) => targets.includes('login'));
      const [line, other] = [first.entry.row.line, row.line];
      if (isGood && first.isGood && isSame(contentOf(entry), contentOf(first.entry))) {
        this.warnings.push({ row, column, code: 'REPEATED_ROW', message: `This row repeats line ${line}.` });
        return;
      }
      // Neither can be trusted to be the right one.
      const message = `Lines ${line} and ${other} both have the login ${quote(entry.login)}, and differ.`;
      for (const each of first.isGood ? [first.entry.row, row] : [row])
        this.errors.push({ row: each, column, code: 'DUPLICATE', message });
      first.isGood = false;
    });
    return [...firsts.values()].filter(({ isGood }) => isGood).map(({ entry }) => entry);
  }

  private entryOf(row: Row): Entry | undefined {
    const { columns } = this.table;
    const fail = (message: string, column?: Column) => this.errors.push({ row, column, code: 'INVALID', message });
    if (isShifted(row, this.table)) {
      fail(
        `The row has more cells than the header. Put a value that holds ${quote(this.table.delimiter ?? '')} in quotation marks.`,
      );
      return undefined;
    }
    const values = new Map<Target, Value | null>();
    const lists: Pick<Entry, 'groups' | 'profiles'> = { groups: undefined, profiles: undefined };
    for (const column of columns) {
      for (const target of column.targets) {
        try {
          const text = tidied(row.cells[column.index] ?? '');
          refuseSpreadsheetError(text);
          if (target === 'groups' || target === 'profiles') {
            const listed = text === '' ? [] : readMemberships(text, (key) => !!this.policy[target].byKey(key));
            Object.assign(lists, { [target]: [...(lists[target] ?? []), ...listed] });
          } else
            values.set(
              target === 'enabled' ? 'blocked' : target,
              text === '' ? null : this.valueOf(text, target, column),
            );
          if (target === 'taxCode' && text !== '' && !isTaxCode(text)) {
            this.warnings.push({
              row,
              column,
              code: 'TAX_CODE',
              message: 'This is no codice fiscale, or its check character is wrong.',
            });
          }
        } catch (error) {
          if (!(error instanceof CellFault)) throw error;
          fail(error.message, column);
        }
      }
    }
    const login = values.get('login');
    if (login === null)
      fail(
        'The login is empty.',
        columns.find(({ targets }) => targets.includes('login')),
      );
    return typeof login === 'string' ? { row, login, values, ...lists } : undefined;
  }

  private typeOf(target: Target) {
    if (target === 'validFrom' || target === 'validUntil') return 'date';
    if (target === 'service') return 'boolean';
    return target.startsWith('user.') ? this.policy.dimensions.get(target.slice('user.'.length))?.type : 'string';
  }

  private valueOf(text: string, target: Target, column: Column): Value {
    const { delimiter } = this.table;
    const type = this.typeOf(target);
    if (target === 'blocked' || target === 'enabled') return readBlocked(text, target);
    if (type === 'boolean') return readYesOrNo(text);
    if (type === 'number') return readNumber(text, delimiter);
    if (type === 'date') return this.dateOf(text, target, column);
    if (target === 'description' || target === 'rule') return text;
    if (delimiter && text.includes('\n') && text.includes(delimiter)) {
      throw new CellFault('This cell runs on over the next rows. Is a quotation mark left open?');
    }
    if (target !== 'login') return text;
    if (/^\d([.,]\d+)?E\+\d+$/.test(text) && !this.policy.user(text)) {
      throw new CellFault('A spreadsheet has rounded this number. Format the column as text, and type it again.');
    }
    return text;
  }

  private dateOf(text: string, target: Target, column: Column): string {
    const order = this.options.dateOrder ?? this.orders.get(column) ?? 'day-first';
    const key = `${order} ${text}`;
    if (!this.dates.has(key)) this.dates.set(key, readDate(text, order, this.options.timeZone));
    const date = this.dates.get(key);
    if (date !== undefined && (isDate(date) || !target.startsWith('user.'))) return date;
    throw new CellFault(
      `Expected a date with its year in full, such as 2026-12-31 or ${order === 'day-first' ? '31/12' : '12/31'}/2026.`,
    );
  }
}

/** Whether a delimiter inside a value has pushed the cells after it to the right. A workbook's cells cannot shift. */
export function isShifted({ cells }: Row, { columns, delimiter }: Table): boolean {
  const width = columns.findLastIndex(({ header, targets }) => header !== '' || targets.length > 0) + 1;
  return delimiter !== undefined && cells.slice(width).some((cell) => cell.trim() !== '');
}

const contentOf = ({ values, groups, profiles }: Entry) => [
  [...values].filter(([target]) => target !== 'login'),
  groups,
  profiles,
];
