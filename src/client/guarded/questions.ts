import { GraphQLError } from 'graphql';
import type { Entry } from '../../guard/rules/entries';
import type { Client } from '../client';
import { IsActiveDocument, ReasonsDocument } from '../generated/operations';
import { VarcoError } from '../index';

/** A context that Varco cannot read refuses, as it does in the gateway. */
const FAULTS_OF_A_CONTEXT = ['BAD_USER_INPUT', 'LIMIT_EXCEEDED'];

/** The error's own words may name Varco's address, so they are only its cause. */
function undecided(cause: unknown): never {
  const code = cause instanceof VarcoError ? cause.code : 'ERROR';
  const error = new GraphQLError(`Varco could not decide (${code}).`, { extensions: { code: 'UNAVAILABLE' } });
  throw Object.assign(error, { cause });
}

/** What a guarded schema asks of Varco. A failure fails the operation. */
export class Questions {
  private namesChecked: Promise<void> | undefined;

  constructor(
    private readonly varco: Client,
    private readonly entries: readonly Entry[],
  ) {}

  async allows(login: string, role: string, context: Readonly<Record<string, string | boolean>>): Promise<boolean> {
    const asked = this.varco
      .forUser(login)
      .can(role, context)
      .catch((error: unknown) =>
        error instanceof VarcoError && FAULTS_OF_A_CONTEXT.includes(error.code) ? false : undecided(error),
      );
    const [isAllowed] = await Promise.all([asked, (this.namesChecked ??= this.checkNames())]);
    return isAllowed;
  }

  async isActive(user: string): Promise<boolean> {
    const { isActive } = await this.varco.request(IsActiveDocument, { user }).catch(undecided);
    return (isActive as unknown) === true;
  }

  /** A misspelt role or dimension would otherwise refuse everyone without a word. Asked until it has passed once. */
  private async checkNames(): Promise<void> {
    const named = this.entries.flatMap(([name, access]) => (typeof access === 'string' ? [] : [{ name, ...access }]));
    const requests = named.map(({ role, context = {} }) => ({
      role,
      context: Object.fromEntries(Object.keys(context).map((dimension) => [dimension, null])),
    }));
    const misnamed = (message: string) => new GraphQLError(message, { extensions: { code: 'BAD_CONFIGURATION' } });
    try {
      const { checks } = await this.varco.request(ReasonsDocument, { requests }).catch((error: unknown) => {
        if (!(error instanceof VarcoError) || error.code !== 'BAD_USER_INPUT') undecided(error);
        throw misnamed(`An entry of guardSchema does not fit Varco's policy. ${error.message}`);
      });
      const unknown = named.find((_, index) => checks[index]?.reason === 'UNKNOWN_ROLE');
      if (unknown) throw misnamed(`${unknown.name}: Varco has no role ${JSON.stringify(unknown.role)}.`);
    } catch (error) {
      this.namesChecked = undefined;
      throw error;
    }
  }
}
