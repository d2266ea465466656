import type { Identity } from '../../../auth/identity';
import { bounded } from '../../../core/engine/context';
import type { Decision } from '../../../core/engine/decision';
import type { Engine } from '../../../core/engine/engine';
import type { Snapshot } from '../../../core/engine/snapshot';
import type { Origin } from '../../../core/model/logins';
import type { Language } from '../../../core/text/wording';
import type { Caller } from '../../../read/caller';
import { Lifetimes, type Unwritten } from '../../../read/lifetimes';
import type { Address } from '../../../read/node-ids';
import type { Varco } from '../../../varco';
import { Budget } from './limits/budget';
import { Loaders } from './loaders';

/** A state of the policy that is not the present one. */
export interface Aside {
  /** Goes into the ids of its objects, so that they never replace the real ones in a client's cache. */
  readonly name: string;
  readonly unwritten?: Unwritten | undefined;
}

/** One caller's look at one revision. Every object in a reply carries the reader that it came from. */
export class PolicyReader {
  readonly engine: Engine;
  readonly snapshot: Snapshot;
  /** Those that the reply gives, for the metrics and the decision log. */
  readonly decisions: Decision[] = [];
  private ownLoaders: Loaders | undefined;

  constructor(
    readonly varco: Varco,
    readonly caller: Caller,
    readonly language: Language,
    readonly budget = new Budget(varco.config.maxReplyItems),
    private readonly aside?: Aside,
  ) {
    this.engine = caller.engine;
    this.snapshot = caller.engine.snapshot;
  }

  get loaders(): Loaders {
    const { snapshot, varco } = this;
    return (this.ownLoaders ??= new Loaders(
      snapshot,
      varco.accounts,
      new Lifetimes(varco.history, snapshot.version.revision, this.aside?.unwritten),
    ));
  }

  idOf(address: Address): string {
    return this.varco.nodeIds.of(address, this.aside?.name);
  }

  /** A context argument, held to its limit. One variable may be the context of thousands of checks. */
  bounded(context: object | null | undefined): object | null | undefined {
    return bounded(context, this.varco.config.maxContextLength);
  }

  /** The same request's look at another revision. */
  through(caller: Caller, aside?: Aside): PolicyReader {
    return new PolicyReader(this.varco, caller, this.language, this.budget, aside);
  }
}

export interface RequestContext {
  readonly varco: Varco;
  readonly requestId: string;
  readonly origin: Origin;
  /** That of the reply's sentences. */
  readonly language: Language;
  /** Whether the credential came in the session cookie. */
  readonly usesCookie: boolean;
  /** Null removes it. */
  readonly setSessionCookie: (token: string | null) => void;
  /** Both are undefined without a valid credential. */
  readonly identity: Identity | undefined;
  readonly reader: PolicyReader | undefined;
}

/** What a resolver gets once the shield has let a signed-in caller through. */
export interface SignedIn extends RequestContext {
  readonly identity: Identity;
  readonly reader: PolicyReader;
}

/** The connection of a subscription. */
export interface Stream {
  /** Waits until the reader can take more and, if there was nothing to send, for a moment too. False once it has gone. */
  ready(isIdle: boolean): Promise<boolean>;
}

export interface Streaming extends SignedIn {
  readonly stream: Stream;
  /** That of the latest event, each of which is a reply of its own. */
  reader: PolicyReader;
}
