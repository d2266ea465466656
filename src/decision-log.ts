import type { Logger } from 'pino';
import type { Config } from './config';
import type { Decision } from './engine/decision';
import { reasonFor } from './engine/reason';
import type { Metrics } from './metrics';
import { storable } from './model/names';
import type { Caller } from './policy/caller';

/** Counts the decisions that callers were given, and logs those that the operator asked for. */
export class DecisionLog {
  private readonly log: Logger;

  constructor(
    private readonly wanted: Config['decisionLog'],
    log: Logger,
    private readonly metrics: Metrics,
  ) {
    this.log = log.child({}, { level: 'info' });
  }

  add(decisions: readonly Decision[], caller: Caller, requestId: string): void {
    for (const decision of decisions) {
      this.metrics.decisions[decision.outcome]++;
      if (this.wanted === 'all' || (this.wanted === 'refused' && !decision.allowed))
        this.log.info({ requestId, caller: caller.user.record.login, ...entryOf(decision) }, 'Decision');
    }
  }
}

/** A caller's own text is cut, so that one request cannot fill the disk. */
function entryOf(decision: Decision) {
  const { engine, user, role, kind, context, outcome } = decision;
  return {
    user: typeof user === 'string' ? storable(user) : user.record.login,
    role: typeof role === 'string' ? storable(role) : role.key,
    kind,
    context: Object.fromEntries(
      [...context].map(([key, value]) => [key, typeof value === 'string' ? storable(value) : value]),
    ),
    outcome,
    reason: reasonFor(decision),
    revision: engine.snapshot.version.revision,
  };
}
