import type { Identity } from '../auth/authenticator';
import type { Engine } from '../engine/engine';
import type { Snapshot } from '../engine/snapshot';
import type { Caller } from '../policy/caller';
import type { Varco } from '../varco';
import { Loaders } from './loaders';

/** One caller's look at one revision. Every object in a reply carries the reading that it came from. */
export class Reading {
  readonly engine: Engine;
  readonly snapshot: Snapshot;
  private ownLoaders: Loaders | undefined;

  constructor(
    readonly varco: Varco,
    readonly caller: Caller,
  ) {
    this.engine = caller.engine;
    this.snapshot = caller.engine.snapshot;
  }

  get loaders(): Loaders {
    return (this.ownLoaders ??= new Loaders(this.snapshot));
  }
}

export interface RequestContext {
  readonly varco: Varco;
  readonly requestId: string;
  /** Both are undefined without a valid credential. */
  readonly identity: Identity | undefined;
  readonly reading: Reading | undefined;
}

/** What a resolver gets once the shield has let a signed-in caller through. */
export interface SignedIn extends RequestContext {
  readonly identity: Identity;
  readonly reading: Reading;
}
