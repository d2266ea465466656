import { Unjudgeable, type Context } from './contexts';
import type { Placement, Refusal } from './placement';

/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<undefined, T, undefined>;

/** Work is counted in fields. */
const WORK_IN_A_TURN = 3000;
const WORK_OF_A_CONTEXT = 5;
/** In one pass over an operation or its reply. */
const MOST_CONTEXTS_IN_ALL = 1_000_000;

export const SIGNED_OUT: Refusal = { cause: 'signedOut' };

/** The answers for one caller at one moment. No question is asked twice. */
export class Verdicts {
  private readonly known = new Map<string, boolean>();
  private readonly awaited: Promise<boolean>[] = [];
  private contexts = 0;
  private work = 0;

  constructor(readonly placement: Placement) {}

  /**
   * Where answers come later, a pass takes each for a yes, so that all its questions go out together. Its result counts
   * only if they all were, and otherwise it is made again.
   */
  async settle<T>(pass: () => Steps<T>): Promise<T> {
    for (;;) {
      this.contexts = 0;
      const steps = pass();
      let step = steps.next();
      for (; !step.done; step = steps.next()) if (this.placement.pause) await this.placement.pause();
      if (this.awaited.length === 0 || (await Promise.all(this.awaited.splice(0))).every(Boolean)) return step.value;
    }
  }

  /** Counts work, and says when a pass should yield. */
  isTimeToPause(work = 1): boolean {
    if ((this.work += work) < WORK_IN_A_TURN) return false;
    this.work = 0;
    return true;
  }

  onSignIn(): Refusal | undefined {
    const { placement } = this;
    return placement.hasUser && (this.known.get('') ?? this.note('', placement.isActive())) ? undefined : SIGNED_OUT;
  }

  onRole(role: string, contexts: readonly Context[]): Refusal | undefined {
    if (!this.placement.hasUser) return SIGNED_OUT;
    this.work += WORK_OF_A_CONTEXT * contexts.length;
    if ((this.contexts += contexts.length) > MOST_CONTEXTS_IN_ALL)
      throw new Unjudgeable('contexts', MOST_CONTEXTS_IN_ALL);
    for (const context of contexts) {
      const question = role + JSON.stringify(context);
      const isAllowed =
        this.known.get(question) ?? this.note(question, isReadable(context) && this.placement.allows(role, context));
      if (!isAllowed) return { cause: 'role', role };
    }
    return undefined;
  }

  private note(question: string, answer: boolean | Promise<boolean>): boolean {
    if (typeof answer !== 'boolean') {
      const awaited = answer.then((isAllowed) => this.note(question, isAllowed));
      // A pass that throws never waits for it.
      awaited.catch(() => undefined);
      this.awaited.push(awaited);
    }
    this.known.set(question, answer !== false);
    return answer !== false;
  }
}

function isReadable(context: Context): context is Record<string, string | boolean> {
  for (const dimension in context) if (context[dimension] === null) return false;
  return true;
}
