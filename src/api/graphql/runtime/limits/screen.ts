import type { GraphQLSchema } from 'graphql';
import { admitted, type Identity } from '../../../../auth/identity';
import { VarcoError } from '../../../../core/model/errors';
import { say } from '../../../../core/text/sentence';
import type { Config } from '../../../../runtime/config';
import { BatchTooLarge, batchVariablesOf, checksIn } from './batches';
import { documentCache } from './cache';
import { screenDocument, type Screened } from './document';
import { tooMuch, type DocumentLimits } from './expansion';
import { largestProduct, nestedPagesOf } from './pages';
import type { Tally } from './tally';

/** For a caller without a credential. */
export type StrangersLimits = Pick<DocumentLimits, 'maxTokens' | 'maxRepeats'>;

const MOST_REPEATS = 100;

export interface Passed extends Screened {
  readonly nestedPages: ReturnType<typeof nestedPagesOf>;
  readonly batchVariables: readonly string[];
}

/** Holds every GraphQL request to the limits, before it is validated or run. */
export class Screen {
  private readonly passed = documentCache<Passed>((_, query) => query.length);

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Config,
    private readonly strangers: StrangersLimits,
  ) {}

  /** Throws the refusal. The operations of a batch come with one tally. */
  check(
    query: string,
    variables: Readonly<Record<string, unknown>>,
    identity: Identity | undefined,
    tally?: Tally,
  ): Passed {
    const { maxPageProduct, maxDepth, maxReplyItems, maxChecks } = this.limits;
    const admission = admitted(identity);
    const refusal = admission instanceof Error ? admission : undefined;
    const passed = this.passed.get(query) ?? this.read(query, refusal);
    const { document, size } = passed;
    if (refusal && (size.introspection > 0 || size.tokens + (tally?.tokens ?? 0) > this.strangers.maxTokens))
      throw refusal;
    // Counted before they are coerced, which takes ten times as long as parsing them did.
    for (const name of passed.batchVariables) {
      const batch = variables[name];
      if (Array.isArray(batch) && batch.length > maxChecks) throw new BatchTooLarge(batch.length, maxChecks);
    }
    const product = largestProduct(passed.nestedPages, variables);
    if (product > maxPageProduct) {
      throw tooMuch(say('limit.nestedPages', { product, limit: maxPageProduct }));
    }
    if (isDeeperThan(variables, maxDepth)) throw tooMuch(say('limit.variableDepth', { limit: maxDepth }));
    let repeated = 0;
    for (const [name, uses] of passed.uses) if (uses > 1) repeated += (uses - 1) * sizeOf(variables[name]);
    if (repeated > maxReplyItems) throw tooMuch(say('limit.variableRepeats', { limit: maxReplyItems }));
    tally?.add({ ...size, repeated, checks: document ? checksIn(document, variables) : 0 });
    return passed;
  }

  /** `refusal` is why the caller is a stranger, if so. */
  private read(query: string, refusal: VarcoError | undefined): Passed {
    const { schema, limits } = this;
    const isStranger = refusal !== undefined;
    let screened: Screened;
    try {
      screened = screenDocument(query, schema, {
        ...limits,
        maxRepeats: MOST_REPEATS,
        ...(isStranger && this.strangers),
      });
    } catch (error) {
      throw isStranger && error instanceof VarcoError ? refusal : error;
    }
    const { document } = screened;
    const passed = {
      ...screened,
      nestedPages: document ? nestedPagesOf(document, schema) : [],
      batchVariables: document ? batchVariablesOf(document) : [],
    };
    // Strangers could otherwise push the documents in use out of the cache.
    if (!isStranger) this.passed.set(query, passed);
    return passed;
  }
}

const sizeOf = (value: unknown): number =>
  typeof value === 'object' && value !== null
    ? Object.values(value).reduce<number>((size, part) => size + sizeOf(part), 1)
    : 1;

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth < 0) return true;
  if (Array.isArray(value)) return value.some((part) => isDeeperThan(part, depth - 1));
  for (const key in value) if (isDeeperThan((value as Record<string, unknown>)[key], depth - 1)) return true;
  return false;
}
