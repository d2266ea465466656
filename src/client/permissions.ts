import type { HeldFragment } from './generated/operations';
import type { AnyCatalogue, AnyContext, Comparison, Scope, Value } from './scopes';
import { VarcoError } from './transport';

interface Listed {
  readonly key: string;
  readonly parent: string | null;
  readonly facts: Readonly<Record<string, Value>>;
}

interface Dimension {
  readonly key: string;
  readonly type: 'string' | 'number' | 'boolean' | 'date' | 'tree';
  readonly ignoreCase: boolean;
  readonly values: readonly Listed[];
}

/** Undefined is unknown, and only true allows. */
type Truth = boolean | undefined;

const comparable = <T extends Value>({ ignoreCase }: Dimension, value: T) =>
  ignoreCase ? String(value).normalize('NFC').toLowerCase().normalize('NFC') : value;

function typed({ key, type }: Dimension, given: Value): Value {
  const value =
    type === 'number' && typeof given === 'string' && /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(given)
      ? Number(given)
      : given;
  const isDate = () =>
    /^\d{4}-\d\d-\d\d$/.test(String(value)) &&
    (new Date(String(value)).toJSON() as string | null)?.startsWith(String(value));
  const isGood =
    type === 'number'
      ? Number.isFinite(value)
      : type === 'date'
        ? isDate()
        : typeof value === (type === 'boolean' ? type : 'string');
  if (!isGood) throw new VarcoError('BAD_USER_INPUT', `"${key}" takes a ${type}, not ${JSON.stringify(given)}.`);
  return value;
}

/** One user's permissions at one revision, which answer without the gateway. They say what to show: the server decides. */
export class Permissions<C extends AnyCatalogue = AnyCatalogue> {
  readonly revision: number;
  private readonly scopes: Map<string, Scope>;
  private readonly dimensions: Map<string, Dimension & { listed: Map<Value, Listed> }>;

  constructor({ revision, permissions, dimensions }: HeldFragment) {
    this.revision = revision;
    this.scopes = new Map(permissions.map(({ role, scope }) => [role.key, scope.tree as Scope]));
    const indexed = (dimension: Dimension) => ({
      ...dimension,
      listed: new Map(dimension.values.map((value) => [comparable(dimension, value.key), value])),
    });
    this.dimensions = new Map((dimensions as Dimension[]).map((dimension) => [dimension.key, indexed(dimension)]));
  }

  /** As the gateway's `check`. It throws for a context that the gateway would refuse. */
  can(role: C['role'], context: C['context'] = {}): boolean {
    const [known, scope] = [this.completed(context), this.scopes.get(role)];
    return scope !== undefined && this.truthOf(scope, known) === true;
  }

  /** Whether the role is allowed in some context, as a menu needs to know. */
  canSomewhere(role: C['role']): boolean {
    return this.scopes.has(role);
  }

  private completed(context: AnyContext): Map<string, Value | undefined> {
    const given = new Map<string, Value | undefined>();
    const facts = new Map<string, Value | undefined>();
    for (const [key, raw] of Object.entries(context)) {
      const dimension = this.dimensions.get(key);
      if (raw === undefined) continue;
      if (!dimension) throw new VarcoError('BAD_USER_INPUT', `There is no dimension "${key}".`);
      if (raw === null) continue;
      const value = comparable(dimension, typed(dimension, raw));
      const listed = dimension.listed.get(value);
      given.set(key, listed || dimension.type !== 'tree' ? value : undefined);
      // Two facts that disagree leave their dimension missing.
      for (const [about, fact] of Object.entries(listed?.facts ?? {}))
        facts.set(about, facts.has(about) && facts.get(about) !== fact ? undefined : fact);
    }
    return new Map([...facts, ...given]);
  }

  private truthOf(scope: Scope, known: ReadonlyMap<string, Value | undefined>): Truth {
    if ('not' in scope) {
      const truth = this.truthOf(scope.not, known);
      return truth === undefined ? undefined : !truth;
    }
    if ('dimension' in scope) {
      const value = known.get(scope.dimension);
      return value === undefined ? undefined : this.compare(scope, value);
    }
    const decisive = 'any' in scope;
    const truths = ('any' in scope ? scope.any : scope.all).map((term) => this.truthOf(term, known));
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  }

  private compare({ dimension, operator, values }: Comparison, value: Value): boolean {
    const bound = values[0] as Value;
    switch (operator) {
      case '=':
      case 'in':
        return values.includes(value);
      case '!=':
        return value !== bound;
      case '<':
        return value < bound;
      case '<=':
        return value <= bound;
      case '>':
        return value > bound;
      case '>=':
        return value >= bound;
      case 'within': {
        const parent = this.dimensions.get(dimension)?.listed.get(value)?.parent ?? null;
        return values.includes(value) || (parent !== null && this.compare({ dimension, operator, values }, parent));
      }
    }
  }
}
