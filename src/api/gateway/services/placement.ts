import { setImmediate as letOthersRun } from 'node:timers/promises';
import { executeSync, Kind, OperationTypeNode, type FieldNode } from 'graphql';
import { VarcoError } from '../../../core/model/errors';
import type { Placement, ServiceRequest } from '../../../guard/placement';
import type { Caller } from '../../../read/caller';
import type { Varco } from '../../../varco';
import { Judge } from '../judge';
import type { Runnable } from './edition';
import { withoutMark } from './long-numbers';
import type { Reply } from './reply-json';
import type { Upstream } from './upstream';

/** The guard's place in the gateway, where decisions come from memory. */
export class GatewayPlacement implements Placement {
  readonly hasUser: boolean;
  readonly login: string | undefined;
  private readonly judge: Judge | undefined;

  constructor(
    varco: Varco,
    private readonly upstream: Upstream,
    private readonly runnable: Runnable,
    caller: Caller | undefined,
    private readonly requestId: string,
  ) {
    this.hasUser = caller !== undefined;
    this.login = caller?.user.record.login;
    this.judge = caller && new Judge(varco, caller, requestId);
  }

  /** Nobody else has a credential that holds. */
  isActive(): boolean {
    return this.hasUser;
  }

  allows(role: string, given: Readonly<Record<string, string | boolean>>): boolean {
    const context: Record<string, unknown> = {};
    for (const dimension in given) context[dimension] = withoutMark(given[dimension]);
    try {
      return this.judge?.decide(role, context).allowed === true;
    } catch (error) {
      if (!(error instanceof VarcoError)) throw error;
      this.upstream.warnings.add('A context cannot be read, so it is refused', {
        role,
        cause: error.message,
        requestId: this.requestId,
      });
      return false;
    }
  }

  async lookUp({ text, variables }: ServiceRequest): Promise<Reply> {
    return this.upstream.replyOf(await this.upstream.post(JSON.stringify({ query: text, variables }), this.login));
  }

  pause(): Promise<void> {
    return letOthersRun();
  }

  /** The screen lets only those with a credential get this far. */
  introspect(nodes: readonly FieldNode[]): unknown {
    const { guard, source, variables } = this.runnable;
    const selectionSet = { kind: Kind.SELECTION_SET, selections: nodes } as const;
    const operation = { ...source.operation, operation: OperationTypeNode.QUERY, selectionSet };
    const definitions = [operation, ...Object.values(source.fragments).filter((fragment) => !!fragment)];
    const document = { kind: Kind.DOCUMENT, definitions } as const;
    const { data } = executeSync({ schema: guard.schema, document, variableValues: variables });
    return Object.values(data ?? {})[0] ?? null;
  }
}
