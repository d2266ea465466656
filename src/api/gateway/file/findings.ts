import type { Snapshot } from '../../../core/engine/snapshot';
import type { Path } from '../../../core/model/errors';
import { noSuchDimension } from '../../../core/rules/check';
import { quote } from '../../../core/text/quote';
import { say, together, verbatim, type Sentence } from '../../../core/text/sentence';
import { didYouMean } from '../../../core/text/suggestion';
import type { Fault } from '../../../guard/rules/entries';

export interface Finding {
  /** From the file's root. */
  readonly path: Path;
  readonly message: Sentence;
}

/** `path` is that of the entry's service. */
export const findingOf = (path: Path, entry: string, { message, place, unknown }: Fault): Finding => ({
  path: [...path, 'fields', entry, ...place],
  message: together(verbatim(message), unknown && didYouMean(unknown.name, unknown.among)),
});

/** What is wrong or doubtful in a gateway file. */
export class Findings {
  readonly warnings: Finding[] = [];

  constructor(
    private readonly snapshot: Snapshot | undefined,
    readonly faults: Finding[],
  ) {}

  refuse(path: Path, message: Sentence): void {
    this.faults.push({ path, message });
  }

  warn(path: Path, message: Sentence): void {
    this.warnings.push({ path, message });
  }

  hasFaultWithin(part: Path): boolean {
    return this.faults.some(({ path }) => part.every((step, index) => step === path[index]));
  }

  /** Holds the role and the dimensions of an entry or a route against the policy. */
  checkNames(path: Path, key: string, dimensions: Iterable<string>): void {
    const { snapshot } = this;
    if (!snapshot) return;
    const role = snapshot.roles.byKey(key);
    if (!role) {
      const suggestion = didYouMean(
        key,
        snapshot.roles.all().map((each) => each.key),
      );
      this.refuse([...path, 'role'], together(say('missing.keyed', { entity: 'role', key: quote(key) }), suggestion));
    }
    const declared = role && snapshot.declarationOf(role.functionId).dimensions;
    for (const name of dimensions) {
      const at = [...path, 'context', name];
      const dimension = snapshot.dimensions.get(name);
      if (!dimension) this.refuse(at, noSuchDimension(name, snapshot.domains));
      else if (declared && !declared.has(name)) {
        const factsOf = (value: string) => Object.keys(dimension.value(value)?.facts ?? {});
        // No fault, since its values may get such facts tomorrow.
        if (!dimension.listedKeys().some((value) => factsOf(value).some((about) => declared.has(about))))
          this.warn(at, say('gatewayFile.idleDimension', { dimension: quote(name), role: quote(key) }));
      }
    }
  }
}
