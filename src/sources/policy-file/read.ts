import { VarcoError, type Path, type Problem } from '../../core/model/errors';
import { say, type Sentence } from '../../core/text/sentence';
import { readDocument, type Format } from '../yaml/document';
import { Merger, type FilePlace, type NamedDocument } from './merge';
import { isUneditedExport } from './print';
import { POLICY_FILE, type PolicyFile } from './shape';
import { blockTextFault, plainTextFault } from './slips';

export type { FilePlace };

const FORMAT: Format<PolicyFile> = {
  shape: POLICY_FILE,
  withoutSections: (found) => (found === undefined ? say('policyFile.empty') : say('policyFile.noSections', { found })),
  keyFields: new Set(['key', 'login', 'role', 'group', 'profile']),
  plainTextFault,
  blockTextFault,
  isGenerated: isUneditedExport,
};

export interface PolicySource {
  /** As messages name the file. */
  readonly name: string;
  readonly bytes: Buffer;
}

/** One policy, from any number of files. */
export interface PolicyDocument {
  /** What is well formed, so that its meaning can be checked even when other parts are not. */
  readonly content: PolicyFile;
  readonly problems: readonly (Problem & FilePlace)[];
  readonly notices: readonly Sentence[];
  /** Takes a path in `content`, and gives the place and the path in the file that it came from. */
  place<T extends { readonly path: Path }>(finding: T): T & FilePlace;
}

export const readPolicy = (sources: readonly PolicySource[]): PolicyDocument => mergePolicy(sources.map(readPart));

export const readPolicyFile = (bytes: Buffer): PolicyDocument => readPolicy([{ name: '', bytes }]);

export const readPart = ({ name, bytes }: PolicySource): NamedDocument => ({
  name,
  ...inFile(name, () => readDocument(bytes, FORMAT)),
});

/** Has a refusal of the whole file name it, if it has a name. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof VarcoError) || name === '') throw error;
    throw new VarcoError(error.code, say('yaml.atPlace', { place: name, message: error.sentence }));
  }
}

export function mergePolicy(documents: readonly NamedDocument[]): PolicyDocument {
  const [first, ...others] = documents;
  if (!first) throw new VarcoError('BAD_USER_INPUT', say('policyFile.empty'));
  const merger = new Merger([first, ...others]);
  const own = documents.flatMap(({ name, problems }) => problems.map((problem) => ({ ...problem, file: name })));
  return {
    content: merger.content,
    problems: [...own, ...merger.problems],
    notices: documents.flatMap(({ name, notices }) =>
      notices.map((message) => (others.length > 0 ? say('yaml.atPlace', { place: name, message }) : message)),
    ),
    place: (finding) => merger.place(finding),
  };
}
