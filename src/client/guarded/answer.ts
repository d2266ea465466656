import { GraphQLError } from 'graphql';
import { codeOf, type Finding, type Outcome, type Refusal } from '../../guard/placement';
import { ownValue } from '../../guard/rules/entries';

const MESSAGES = {
  signedOut: 'This needs a user who is signed in.',
  unlisted: 'The guard does not offer this to anyone.',
  notRun: 'This was not run, since another mutation of the operation was refused.',
  withheld: 'The service reported an error. It is withheld, since it may be about something that you may not see.',
  malformed: 'The reply of the service does not fit its schema here.',
  lookupFailed: 'This is refused, since its record could not be looked up.',
};

const messageOf = (refusal: Refusal) =>
  refusal.cause === 'role' ? `This needs the role ${refusal.role} here.` : MESSAGES[refusal.cause];

function errorOf(finding: Finding<GraphQLError>): GraphQLError {
  const { path, refusal } = finding;
  if (refusal)
    return new GraphQLError(messageOf(refusal), { path, nodes: finding.nodes, extensions: { code: codeOf(refusal) } });
  // With what was thrown, by which a server masks and logs it.
  const { message, nodes, originalError, extensions } = finding.error;
  return new GraphQLError(message, { path, nodes, originalError, extensions });
}

type Holder = Record<string, unknown>;

/** A guarded reply, with each error in the place of its null, from where an executor raises it. */
export class Answer {
  readonly errors: readonly GraphQLError[];
  private readonly data: Holder;

  constructor(private readonly outcome: Outcome<GraphQLError>) {
    this.data = outcome.data ?? (Object.create(null) as Holder);
    this.errors = outcome.findings.map(errorOf);
    for (const error of this.errors) putAtItsNull(this.data, error);
  }

  /** A value, or an error. */
  partFor(key: string, isRequired: boolean): unknown {
    const { data } = this.outcome;
    // The last error is the one that nulled it all, and the first required field to fail ends the operation.
    if (data === undefined || (data === null && isRequired)) return this.errors.at(-1);
    const isUnexplained = data === null && this.errors.every(({ path }) => !path);
    return ownValue(this.data, key) ?? (isUnexplained ? this.errors.at(-1) : null);
  }
}

/** A null can raise one error. The last is the one that spread to it. */
function putAtItsNull(data: Holder, error: GraphQLError): void {
  let holder = data;
  for (const key of error.path ?? []) {
    const value = ownValue(holder, String(key)) ?? null;
    if (value === null || value instanceof GraphQLError) {
      holder[key] = error;
      return;
    }
    if (typeof value !== 'object') return;
    holder = value as Holder;
  }
}
