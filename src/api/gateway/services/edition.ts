import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  parse,
  validate,
  type DocumentNode,
  type GraphQLFormattedError,
} from 'graphql';
import { say, type Sentence } from '../../../core/text/sentence';
import { inWords, type Language } from '../../../core/text/wording';
import type { Guard } from '../../../guard/guard';
import type { Values } from '../../../guard/placement';
import type { Source } from '../../../guard/plan';
import type { Config } from '../../../runtime/config';
import { Admission } from '../../graphql/runtime/admission';
import type { Admitted } from '../../graphql/runtime/endpoint';
import { fragmentsOf } from '../../graphql/runtime/limits/fragments';
import { Inputs } from './inputs';

export const INVALID = 'GRAPHQL_VALIDATION_FAILED';
const MOST_ERRORS = 20;
/** Enough for a public page, whose client repeats `__typename` in each fragment. */
const STRANGERS_LIMITS = { maxTokens: 2000, maxRepeats: 20 };

export interface Runnable {
  readonly guard: Guard;
  readonly source: Source;
  /** Coerced, for the guard. */
  readonly variables: Values;
  /** As they came, for the service. */
  readonly given: Values;
}

/** Why a request cannot run, with the code that Apollo would give. */
export class BadRequest {
  constructor(
    readonly code: string,
    private readonly faults: Sentence | readonly GraphQLError[],
    readonly status = 400,
  ) {}

  /** GraphQL's suggestions would spell out the schema to those who may not introspect it. */
  errors(language: Language, isStranger: boolean): GraphQLFormattedError[] {
    const { faults, code } = this;
    if ('key' in faults) return [{ message: inWords(faults, language), extensions: { code } }];
    return faults.map((error) => ({
      ...error.toJSON(),
      ...(isStranger && { message: error.message.split(' Did you mean ')[0] }),
      extensions: { code },
    }));
  }
}

/** One version of a service's schema, with all that was worked out from it. */
export class Edition {
  readonly admission: Admission;
  private readonly valid = new WeakMap<DocumentNode, Source['fragments']>();

  constructor(
    readonly guard: Guard,
    limits: Config,
  ) {
    this.admission = new Admission(guard.schema, limits, STRANGERS_LIMITS);
  }

  read(
    { operation: { isWellFormed, query, operationName, variables }, document }: Admitted,
    isStranger: boolean,
  ): Runnable | BadRequest {
    const { guard } = this;
    const { schema } = guard;
    if (!isWellFormed || query === undefined) return new BadRequest('BAD_REQUEST', say('service.badRequest'));
    if (!document) return new BadRequest('GRAPHQL_PARSE_FAILED', [syntaxErrorIn(query)]);
    const inputs = new Inputs(schema, isStranger);
    let fragments = this.valid.get(document);
    if (!fragments) {
      inputs.countLiterals(document);
      const errors = validate(schema, document, undefined, { maxErrors: MOST_ERRORS });
      if (errors.length > 0) return new BadRequest(INVALID, errors);
      this.valid.set(document, (fragments = Object.fromEntries(fragmentsOf(document))));
    }
    const operation = getOperationAST(document, operationName);
    if (!operation) return new BadRequest('OPERATION_RESOLUTION_FAILURE', say('service.noOperation'));
    if (!schema.getRootType(operation.operation))
      return new BadRequest(INVALID, say('service.noRoot', { kind: operation.operation }));
    const { coerced, errors } = getVariableValues(
      schema,
      operation.variableDefinitions ?? [],
      inputs.read(operation, variables),
      {
        maxErrors: MOST_ERRORS,
      },
    );
    if (errors) return new BadRequest('BAD_USER_INPUT', errors);
    return { guard, source: { operation, fragments }, variables: coerced, given: variables };
  }
}

function syntaxErrorIn(query: string): GraphQLError {
  try {
    parse(query);
  } catch (error) {
    if (error instanceof GraphQLError) return error;
  }
  return new GraphQLError('Syntax Error.');
}
