import type { Logger } from 'pino';
import type { Config } from './config';
import type { Decision } from './engine/decision';
import { reasonFor } from './engine/reason';
import type { Metrics } from './metrics';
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

function entryOf(decision: Decision) {
  const { engine, user, role, kind, context, outcome } = decision;
  return {
    user: typeof user === 'string' ? user : user.record.login,
    role: typeof role === 'string' ? role : role.key,
    kind,
    context: Object.fromEntries(context),
    outcome,
    reason: reasonFor(decision),
    revision: engine.snapshot.version.revision,
  };
}
