import { say } from '../../core/text/sentence';
import { readDocument, type Document, type Format } from '../yaml/document';
import { isUneditedExport } from './print';
import { POLICY_FILE, type PolicyFile } from './shape';
import { blockTextFault, plainTextFault } from './slips';

const FORMAT: Format<PolicyFile> = {
  shape: POLICY_FILE,
  withoutSections: (found) => (found === undefined ? say('policyFile.empty') : say('policyFile.noSections', { found })),
  keyFields: new Set(['key', 'login', 'role', 'group', 'profile']),
  plainTextFault,
  blockTextFault,
  isGenerated: isUneditedExport,
};

export const readPolicyFile = (bytes: Buffer): Document<PolicyFile> => readDocument(bytes, FORMAT);
