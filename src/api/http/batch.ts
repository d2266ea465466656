import { setImmediate as letOthersRun } from 'node:timers/promises';
import { OperationTypeNode } from 'graphql';
import type { Identity } from '../../auth/identity';
import { VarcoError } from '../../core/model/errors';
import { say } from '../../core/text/sentence';
import type { Varco } from '../../varco';
import { tooMuch } from '../graphql/runtime/limits/expansion';
import { Tally } from '../graphql/runtime/limits/tally';
import { operationInJson } from '../graphql/runtime/operation';
import { ENCLOSED, type Admitted, type Asker, type Endpoint } from '../graphql/runtime/endpoint';
import { NOT_PERSISTED } from '../graphql/runtime/persisted';
import { shownFailure } from './failures';

/** Runs a list of operations in order, and gives the list of their replies. If it is too large, none is run. */
export async function answerBatch(
  { config, log }: Varco,
  endpoint: Endpoint,
  sent: readonly unknown[],
  asker: Asker,
  identifyAgain: () => Promise<Identity | undefined>,
): Promise<string> {
  const [size, limit] = [sent.length, config.maxBatchOperations];
  if (size === 0 || size > limit) throw tooMuch(say('limit.operations', { limit, size }));
  const tally = new Tally(config);
  const batch = sent.map((each) => endpoint.admit(operationInJson(each), asker.identity, tally));

  let [spent, hasWritten] = [0, false];
  async function answer(admitted: Admitted): Promise<string> {
    if (admitted.kind === OperationTypeNode.SUBSCRIPTION)
      throw new VarcoError('BAD_USER_INPUT', say('http.subscriptionInBatch'));
    // A write may have changed the policy, the caller's own rights, or the credential.
    if (hasWritten && asker.identity) asker = { ...asker, identity: await identifyAgain() };
    hasWritten = admitted.kind === OperationTypeNode.MUTATION;
    const answered = await endpoint.answer(admitted, asker, ENCLOSED, spent);
    spent = answered.spent;
    return answered.json.trimEnd();
  }
  // One operation's failure must not hide what those before it have written.
  const failed = (error: unknown) => JSON.stringify({ errors: [shownFailure(error, asker, log).shown] });

  const replies: string[] = [];
  for (const each of batch) {
    // An operation yields only after its own share of a turn, so a hundred of them might never.
    await letOthersRun();
    replies.push(each ? await answer(each).catch(failed) : JSON.stringify(NOT_PERSISTED));
  }
  return `[${replies.join(',')}]\n`;
}
