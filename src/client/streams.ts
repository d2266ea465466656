import { createClient, NetworkError } from 'graphql-sse';
import { dataOf, VarcoError, type Operation, type Reply, type Transport } from './transport';

export interface StreamOptions {
  /** Ends the stream. */
  readonly signal?: AbortSignal;
  /** The connection was lost, and is being made again. Until the next event, what you have may be out of date. */
  readonly onInterruption?: (error: VarcoError) => void;
}

const LONGEST_PAUSE_MS = 10_000;
const PASSING = ['NETWORK', 'UNAVAILABLE', 'INTERNAL_SERVER_ERROR'];

/** A subscription that connects again by itself, with the variables of that moment. A refusal ends it with an error. */
export async function* streamOf<Data, Variables extends Record<string, unknown>>(
  transport: Transport,
  operation: Operation<Data, Variables>,
  variables: () => Variables,
  { signal, onInterruption }: StreamOptions,
): AsyncGenerator<Data, void> {
  const client = createClient({
    url: transport.endpoint,
    headers: () => transport.headers(),
    fetchFn: transport.fetch,
    retryAttempts: 0,
  });
  const isOver = () => signal?.aborted === true;
  const dispose = () => client.dispose();
  signal?.addEventListener('abort', dispose);
  try {
    for (let pause = 100; !isOver(); pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      let failure = new VarcoError('NETWORK', 'The gateway ended the stream.');
      try {
        for await (const reply of client.iterate({ query: operation.toString(), variables: variables() })) {
          yield dataOf(reply as Reply<Data>);
          pause = 100;
        }
      } catch (error) {
        failure = await failureOf(error);
      }
      if (isOver()) return;
      if (!PASSING.includes(failure.code)) throw failure;
      onInterruption?.(failure);
      await new Promise((resume) => setTimeout(resume, pause * (0.5 + Math.random())));
    }
  } finally {
    signal?.removeEventListener('abort', dispose);
    dispose();
  }
}

async function failureOf(error: unknown): Promise<VarcoError> {
  if (error instanceof VarcoError) return error;
  const response = error instanceof NetworkError ? (error.response as Response | undefined) : undefined;
  const reply = (await response?.json().catch(() => undefined)) as Reply<never> | undefined;
  const [refusal] = reply?.errors ?? [];
  return refusal
    ? new VarcoError(String(refusal.extensions?.code), refusal.message)
    : new VarcoError('NETWORK', 'The stream was cut.', { cause: error });
}
