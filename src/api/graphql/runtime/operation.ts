import { isObject } from '../../../guard/rules/entries';
import { parsed } from '../../../runtime/json';

type Fields = Record<string, unknown>;

/** One operation, as any transport has it. */
export interface Operation {
  readonly query: string | undefined;
  readonly operationName: string | undefined;
  readonly variables: Fields;
  /** What `extensions` says of it, unchecked. */
  readonly persistedQuery: unknown;
  /** If not, it is screened all the same, and Apollo says what is wrong with its form. */
  readonly isWellFormed: boolean;
  /** The JSON or the URL's parameters that it was read from. */
  readonly sent: unknown;
}

export function operationInJson(sent: unknown): Operation {
  const { query, operationName, variables, extensions } = isObject(sent) ? sent : ({} as Fields);
  return {
    query: typeof query === 'string' && query !== '' ? query : undefined,
    operationName: typeof operationName === 'string' ? operationName : undefined,
    variables: isObject(variables) ? variables : {},
    persistedQuery: isObject(extensions) ? extensions.persistedQuery : undefined,
    isWellFormed:
      isObject(sent) &&
      (!query || typeof query === 'string') &&
      typeof (operationName ?? '') === 'string' &&
      isObject(variables ?? {}) &&
      isObject(extensions ?? {}),
    sent,
  };
}

export function operationInUrl(sent: URLSearchParams, beforeParsing = (json: string) => json): Operation {
  const [query, operationName, variables, extensions] = ['query', 'operationName', 'variables', 'extensions'].map(
    (name) => sent.getAll(name),
  ) as [string[], string[], string[], string[]];
  const operation = operationInJson({
    query: query[0],
    operationName: operationName[0],
    variables: objectIn(variables[0] && beforeParsing(variables[0])),
    extensions: objectIn(extensions[0]),
  });
  const isEachOnce = [query, operationName, variables, extensions].every(({ length }) => length <= 1);
  return { ...operation, isWellFormed: operation.isWellFormed && isEachOnce, sent };
}

/** False for a text that holds no object. */
function objectIn(text: string | undefined): Fields | false | undefined {
  if (text === undefined) return undefined;
  const value = parsed(text);
  return isObject(value) && value;
}

/** As if it had been sent with its text, and without a hash. */
export function spelledOut({ sent, query = '', operationName, variables }: Operation): unknown {
  if (!(sent instanceof URLSearchParams)) return { query, operationName: operationName ?? null, variables };
  const parameters = new URLSearchParams(sent);
  parameters.set('query', query);
  parameters.delete('extensions');
  return parameters;
}
