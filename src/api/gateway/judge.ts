import { bounded, readContext } from '../../core/engine/context';
import type { Decision } from '../../core/engine/decision';
import type { Caller } from '../../read/caller';
import type { Varco } from '../../varco';

/** Decides for one request to a guarded service, and has each decision counted and logged. */
export class Judge {
  constructor(
    private readonly varco: Pick<Varco, 'config' | 'decisionLog'>,
    private readonly caller: Caller,
    private readonly requestId: string,
  ) {}

  /** Throws for a context that cannot be read, as `check` does. */
  decide(role: string, context: Readonly<Record<string, unknown>>): Decision {
    const { caller, varco } = this;
    const { engine, user } = caller;
    const decision = engine.check(
      user,
      role,
      'USE',
      readContext(engine.snapshot, bounded(context, varco.config.maxContextLength)),
    );
    varco.decisionLog.add([decision], caller, this.requestId);
    return decision;
  }
}
