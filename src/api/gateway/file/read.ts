import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { z } from 'zod';
import type { Snapshot } from '../../../core/engine/snapshot';
import { messageOf, VarcoError } from '../../../core/model/errors';
import { lines, say, type Sentence } from '../../../core/text/sentence';
import { inEnglish } from '../../../core/text/wording';
import { readDocument, type Document, type Format } from '../../../sources/yaml/document';
import { atPlace, byPlace, distinct, type Place } from '../../../sources/yaml/places';
import { pastedTextFault } from '../../../sources/yaml/slips';
import type { Varco } from '../../../varco';
import type { Route } from '../routes/route';
import { Findings, type Finding } from './findings';
import { readRoutes } from './routes';
import { ServiceReader, type ServiceSettings } from './services';
import { GATEWAY_FILE } from './shape';

export type { ServiceSettings };

export interface GatewayFile {
  readonly services: readonly ServiceSettings[];
  readonly routes: readonly Route[];
  /** For the log. */
  readonly warnings: readonly string[];
  /** Words faults that are found later, at their lines. */
  refusal(faults: readonly Finding[]): VarcoError;
}

type Content = z.output<typeof GATEWAY_FILE>;

const FORMAT: Format<Content> = {
  shape: GATEWAY_FILE,
  withoutSections: () => say('gatewayFile.noSections'),
  keyFields: new Set(['key', 'role']),
  holdsSecrets: true,
  plainTextFault: (value, _position, _typed, text) => pastedTextFault(value, text),
};

const refusalOf = (sentences: readonly Sentence[]) => new VarcoError('BAD_CONFIGURATION', lines(sentences));

/** The file that `VARCO_GATEWAY_FILE` names, or one that lists nothing. */
export async function loadGatewayFile({ config, replica }: Varco, environment = process.env): Promise<GatewayFile> {
  if (config.gatewayFile === undefined)
    return {
      services: [],
      routes: [],
      warnings: [],
      refusal: (faults) => refusalOf(faults.map(({ message }) => message)),
    };
  return readGatewayFile(config.gatewayFile, (await replica.current()).snapshot, environment);
}

/** Throws with every fault of the file. */
export function readGatewayFile(path: string, snapshot: Snapshot, environment = process.env): GatewayFile {
  const { services, routes, findings, notices, placed } = examine(path, snapshot, environment);
  const worded = (all: readonly Finding[]) => placed(all).map((finding) => atPlace(path, finding));
  const refusal: GatewayFile['refusal'] = (faults) => refusalOf(worded(faults));
  if (findings.faults.length > 0) throw refusal(findings.faults);
  return { services, routes, warnings: [...notices, ...worded(findings.warnings)].map(inEnglish), refusal };
}

/** Without a policy, no name is checked against one. Without an environment, any `${NAME}` passes. */
export function examine(path: string, snapshot: Snapshot | undefined, environment: NodeJS.ProcessEnv | undefined) {
  const document = open(path);
  const findings = new Findings(snapshot, [...document.problems]);
  return {
    services: new ServiceReader(findings, dirname(path), environment).readAll(document.content.services),
    routes: readRoutes(document.content.routes, findings),
    findings,
    notices: document.notices.map((message) => say('yaml.atPlace', { place: path, message })),
    placed: (all: readonly (Finding | (Finding & Place))[]): (Finding & Place)[] =>
      distinct(all.map((finding) => ('line' in finding ? finding : document.place(finding))))
        .sort(byPlace)
        .map(withoutHeaderName),
  };
}

function open(path: string): Document<Content> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw refusalOf([say('gatewayFile.unreadable', { path, reason: messageOf(error) })]);
  }
  try {
    return readDocument(bytes, FORMAT);
  } catch (error) {
    if (!(error instanceof VarcoError)) throw error;
    throw refusalOf([say('yaml.atPlace', { place: path, message: error.sentence })]);
  }
}

/** After a slip such as `{ name:value }`, what YAML takes for a header's name holds its value. */
const withoutHeaderName = <T extends Finding>(finding: T): T =>
  finding.path[2] === 'headers' ? { ...finding, path: finding.path.slice(0, 3) } : finding;
