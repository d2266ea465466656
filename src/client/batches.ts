import DataLoader from 'dataloader';
import { ChecksDocument, type CheckInput } from './generated/operations';
import { VarcoError, type Transport } from './transport';

const LARGEST_BATCH = 1000;
/** The gateway refuses a whole batch for one such request. */
const FAULTS_OF_ONE = ['BAD_USER_INPUT', 'FORBIDDEN', 'LIMIT_EXCEEDED'];

/** Sends the questions of one turn of the event loop as one request. It keeps no answer. */
export const batcherOn = (transport: Transport): DataLoader<CheckInput, boolean> =>
  new DataLoader((requests) => answersTo(transport, [...requests]), { cache: false, maxBatchSize: LARGEST_BATCH });

async function answersTo(transport: Transport, requests: CheckInput[]): Promise<(boolean | Error)[]> {
  try {
    const { checks } = await transport.request(ChecksDocument, { requests });
    const isWhole = Array.isArray(checks) && checks.length === requests.length;
    if (!isWhole) throw new VarcoError('BAD_REPLY', 'The reply does not have one decision for each question.');
    return checks.map(({ allowed }) => (allowed as unknown) === true);
  } catch (error) {
    if (requests.length === 1 || !(error instanceof VarcoError) || !FAULTS_OF_ONE.includes(error.code))
      return requests.map(() => error as Error);
    // Halving finds the bad question, so that it fails nobody else's.
    const half = requests.length >> 1;
    return [
      ...(await answersTo(transport, requests.slice(0, half))),
      ...(await answersTo(transport, requests.slice(half))),
    ];
  }
}
