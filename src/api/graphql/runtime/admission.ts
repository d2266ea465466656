import { getOperationAST, type GraphQLSchema } from 'graphql';
import { admitted, type Identity } from '../../../auth/identity';
import type { Config } from '../../../runtime/config';
import type { Admitted } from './endpoint';
import { Screen, type StrangersLimits } from './limits/screen';
import type { Tally } from './limits/tally';
import type { Operation } from './operation';
import { checkedHash, persistedTexts } from './persisted';

/** Finds an operation's text, and holds it to the limits. */
export class Admission {
  private readonly screen: Screen;
  private readonly persisted = persistedTexts();

  constructor(schema: GraphQLSchema, limits: Config, strangers: StrangersLimits) {
    this.screen = new Screen(schema, limits, strangers);
  }

  admit(given: Operation, identity: Identity | undefined, tally?: Tally): Admitted | undefined {
    const { persistedQuery, isWellFormed, variables, operationName } = given;
    const hash = persistedQuery && isWellFormed ? checkedHash(persistedQuery, given.query) : undefined;
    const query = given.query ?? (hash && this.persisted.get(hash));
    if (query === undefined) return hash ? undefined : { operation: given, document: undefined, kind: undefined };
    const { document } = this.screen.check(query, variables, identity, tally);
    // Strangers could otherwise push out the texts in use.
    if (hash && given.query && document && !(admitted(identity) instanceof Error)) this.persisted.set(hash, query);
    const kind = document && isWellFormed ? getOperationAST(document, operationName)?.operation : undefined;
    return { operation: hash ? { ...given, query } : given, document, kind };
  }
}
