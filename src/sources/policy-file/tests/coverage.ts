import { decidingRecords } from '../../../core/engine/deciding-records';
import type { Decision } from '../../../core/engine/decision';
import { isRightOrLink, type RightOrLink } from '../../../core/model/records';
import type { Edit } from '../../../write/draft';

/** Which of a policy's own rights, denials and links have decided a case. */
export class Coverage {
  private readonly serials = new Set<number>();

  /** The edits that made the policy out of an empty one, so neither the built-ins nor any fixture. */
  constructor(private readonly edits: readonly Edit[]) {}

  add(decision: Decision): void {
    for (const { serial } of decidingRecords(decision)) this.serials.add(serial);
  }

  records(): (Pick<Edit, 'path'> & { record: RightOrLink; hasDecided: boolean })[] {
    return this.edits.flatMap(({ after: record, path }) =>
      record && isRightOrLink(record) ? { record, path, hasDecided: this.serials.has(record.serial) } : [],
    );
  }
}
