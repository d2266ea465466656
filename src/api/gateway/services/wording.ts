import type { FieldNode, FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { VarcoError } from '../../../core/model/errors';
import { say, together, type Sentence } from '../../../core/text/sentence';
import { inWords, type Language } from '../../../core/text/wording';
import type { Unjudgeable } from '../../../guard/contexts';
import { codeOf, type Outcome, type Refusal } from '../../../guard/placement';
import { isObject } from '../../../guard/rules/entries';
import { unauthenticated, type Caller } from '../../../read/caller';
import type { ReportedError } from './reply-json';

/** The reply as the caller gets it. An error in the caller's place says why there is none. */
export function resultOf(
  { data, findings }: Outcome<ReportedError>,
  caller: Caller | VarcoError,
  language: Language,
): FormattedExecutionResult {
  if (findings.length === 0) return { data: data ?? null };
  const worded = new Map<string, Pick<GraphQLFormattedError, 'message' | 'extensions'>>();
  function wordsOf(refusal: Refusal) {
    const key = refusal.cause === 'role' ? ` ${refusal.role}` : refusal.cause;
    let words = worded.get(key);
    if (!words) {
      const stranger = caller instanceof VarcoError ? caller : unauthenticated();
      const [sentence, code] =
        refusal.cause === 'signedOut' ? [stranger.sentence, stranger.code] : [sentenceOf(refusal), codeOf(refusal)];
      worded.set(key, (words = { message: inWords(sentence, language), extensions: { code } }));
    }
    return words;
  }
  const errors = findings.map((finding): GraphQLFormattedError => {
    const { path, nodes } = finding;
    const { message, extensions } = finding.refusal ? wordsOf(finding.refusal) : finding.error;
    // The service's own locations are in the document that it was sent.
    const locations = nodes && locationsOf(nodes);
    return {
      message,
      ...(locations && { locations }),
      ...(path && { path }),
      ...(isObject(extensions) && { extensions }),
    };
  });
  return { errors, ...(data !== undefined && { data }) };
}

const locationsOf = ([node]: readonly FieldNode[]) =>
  node?.loc && [{ line: node.loc.startToken.line, column: node.loc.startToken.column }];

function sentenceOf(refusal: Refusal): Sentence {
  switch (refusal.cause) {
    case 'role':
      return say('guard.role', { role: refusal.role });
    case 'lookupFailed':
      return together(say('guard.lookupFailed'), refusal.error instanceof VarcoError && refusal.error.sentence);
    case 'signedOut':
      return unauthenticated().sentence;
    default:
      return say(`guard.${refusal.cause}`);
  }
}

export const errorOf = ({ reason, detail }: Unjudgeable): VarcoError =>
  reason === 'directive'
    ? new VarcoError('BAD_USER_INPUT', say('guard.directive', { name: detail }))
    : new VarcoError('LIMIT_EXCEEDED', say('guard.tooMuch', { limit: detail, what: reason }));
