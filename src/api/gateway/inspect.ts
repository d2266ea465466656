import { readFileSync } from 'node:fs';
import type { Snapshot } from '../../core/engine/snapshot';
import { say } from '../../core/text/sentence';
import { Guard } from '../../guard/guard';
import { decodeText } from '../../sources/decode-text';
import { examine } from './file/read';
import { findingsIn, schemaIn } from './services/schema-text';

/** Checks a gateway file as far as can be without its secrets, and without a request to any service. */
export function inspectGatewayFile(path: string, policy: Snapshot | undefined) {
  const { services, findings, notices, placed } = examine(path, policy, undefined);
  if (!policy) notices.push(say('gatewayFile.namesUnchecked', { path }));
  for (const service of services) {
    if (!service.schema || service.schema.includes('${')) {
      notices.push(say('gatewayFile.typesUnchecked', { service: service.key }));
      continue;
    }
    try {
      new Guard(schemaIn(decodeText(readFileSync(service.schema)).text), Object.entries(service.fields));
    } catch (error) {
      findings.faults.push(...findingsIn(error, service));
    }
  }
  return { faults: placed(findings.faults), warnings: placed(findings.warnings), notices };
}
