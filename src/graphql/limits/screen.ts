import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Config } from '../../config';
import { VarcoError } from '../../model/errors';
import { unauthenticated } from '../../policy/caller';
import { admitted } from '../shield';
import type { RequestContext } from '../context';
import { screenDocument, tooMuch, type Screened } from './document';
import { largestProduct, nestedPagesOf } from './pages';

/** All that a stranger needs is `login`. */
const MOST_TOKENS_OF_A_STRANGER = 1000;

export interface Passed extends Screened {
  readonly nestedPages: ReturnType<typeof nestedPagesOf>;
}

/** Holds every GraphQL request to the limits, before it is validated or run. */
export class Screen {
  private readonly passed = new LRUCache<string, Passed>({
    max: 1000,
    maxSize: 1_000_000,
    sizeCalculation: (_, query) => query.length + 1,
  });

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Config,
  ) {}

  /** Throws the refusal. */
  check(query: string, variables: Readonly<Record<string, unknown>>, context: RequestContext): Passed {
    const { maxPageProduct, maxDepth } = this.limits;
    const passed = this.passed.get(query) ?? this.read(query, context);
    const admission = passed.introspects ? admitted(context) : undefined;
    if (admission instanceof Error) throw admission;
    const product = largestProduct(passed.nestedPages, variables);
    if (product > maxPageProduct) {
      throw tooMuch(
        `The sizes of nested pages multiply to ${product}, and the limit is ${maxPageProduct}. Give them a smaller "first".`,
      );
    }
    if (isDeeperThan(variables, maxDepth)) throw tooMuch(`Variables nest at most ${maxDepth} levels deep.`);
    return passed;
  }

  private read(query: string, { identity }: RequestContext): Passed {
    const { schema, limits } = this;
    let screened: Screened;
    try {
      screened = screenDocument(
        query,
        schema,
        limits,
        identity ? limits.maxTokens : Math.min(limits.maxTokens, MOST_TOKENS_OF_A_STRANGER),
      );
    } catch (error) {
      throw identity || !(error instanceof VarcoError) ? error : unauthenticated();
    }
    const passed = { ...screened, nestedPages: screened.document ? nestedPagesOf(screened.document, schema) : [] };
    // Strangers could otherwise push the documents in use out of the cache.
    if (identity) this.passed.set(query, passed);
    return passed;
  }
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth < 0 || Object.values(value).some((part) => isDeeperThan(part, depth - 1));
}
