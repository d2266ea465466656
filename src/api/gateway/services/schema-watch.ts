import { readFile } from 'node:fs/promises';
import { getIntrospectionQuery } from 'graphql';
import type { Logger } from 'pino';
import type { VarcoError } from '../../../core/model/errors';
import { say } from '../../../core/text/sentence';
import { Guard } from '../../../guard/guard';
import { FaultyEntries } from '../../../guard/rules/entries';
import { decodeText } from '../../../sources/decode-text';
import { isObject } from '../../graphql/runtime/operation';
import type { GatewayFile } from '../file/read';
import { Edition } from './edition';
import { causeOf, findingsIn, schemaIn } from './schema-text';
import { ServiceFailure, type Upstream } from './upstream';

const LOOK_EVERY_MS = 10_000;
/** Between the looks that callers cause. */
const LEAST_PAUSE_MS = 250;
const LARGEST_SCHEMA = 32 * 2 ** 20;
/** Older servers know only the second, and have no deprecated arguments to leave out. */
const INTROSPECTIONS = [getIntrospectionQuery({ inputValueDeprecation: true }), getIntrospectionQuery()];

/** Follows a service's schema, and holds the guard that fits it. */
export class SchemaWatch {
  /** A schema that can no longer be read leaves the last one in force, which refuses any field that it does not know. */
  private state: Edition | ServiceFailure;
  private text: string | undefined;
  private looking: Promise<VarcoError | undefined> | undefined;
  private lastLook = -Infinity;
  private lastComplaint: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly upstream: Upstream,
    private readonly file: GatewayFile,
    private readonly log: Logger,
  ) {
    this.state = new ServiceFailure(say('service.unreachable', { service: upstream.service }));
  }

  get isReady(): boolean {
    return this.state instanceof Edition;
  }

  /** Throws why there is none. */
  get edition(): Edition {
    if (this.state instanceof Edition) return this.state;
    throw this.state;
  }

  /** For a caller who may know of a change. Those who ask together share one look. */
  async lookSoon(): Promise<void> {
    const pause = this.looking ? 0 : this.lastLook + LEAST_PAUSE_MS - performance.now();
    if (pause > 0) await new Promise((proceed) => setTimeout(proceed, pause));
    await this.look();
  }

  /** Gives what is wrong with the operator's files, if anything is. */
  look(): Promise<VarcoError | undefined> {
    return (this.looking ??= this.read().finally(() => {
      this.looking = undefined;
      this.lastLook = performance.now();
    }));
  }

  /** Nothing is logged before this, since what stops the start is told by the command. */
  start(): void {
    this.timer = setInterval(() => void this.look(), LOOK_EVERY_MS).unref();
    this.logComplaint();
  }

  close(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private async read(): Promise<VarcoError | undefined> {
    const { upstream, file } = this;
    const { service, settings } = upstream;
    let text: string | undefined;
    try {
      text = settings.schema ? decodeText(await readFile(settings.schema)).text : await this.introspect();
      if (text !== this.text) {
        const guard = new Guard(schemaIn(text), Object.entries(settings.fields));
        [this.state, this.text] = [new Edition(guard, upstream.limits), text];
        if (this.timer) this.log.info({ service }, "Read a service's schema");
      }
      this.lastComplaint = undefined;
      return undefined;
    } catch (error) {
      // An entry that no longer fits may have guarded what now has another name.
      if (error instanceof FaultyEntries)
        [this.state, this.text] = [new ServiceFailure(say('service.misfit', { service })), undefined];
      else if (!this.isReady)
        this.state = error instanceof ServiceFailure ? error : new ServiceFailure(say('service.noSchema', { service }));
      const findings = findingsIn(error, settings);
      const refusal = findings.length > 0 ? file.refusal(findings) : undefined;
      this.complain(refusal?.message ?? causeOf(error));
      return refusal;
    }
  }

  private async introspect(): Promise<string> {
    let complaint = '';
    for (const query of INTROSPECTIONS) {
      const response = await this.upstream.post({ query }, undefined, LARGEST_SCHEMA);
      if (response.text === this.text) return response.text;
      const { data, errors } = this.upstream.replyOf(response);
      if (isObject(data) && data.__schema) return response.text;
      complaint = errors?.[0]?.message ?? '';
    }
    throw new Error(`The service refuses introspection (${complaint.slice(0, 200)}). Name a "schema" file for it.`);
  }

  private complain(cause: string): void {
    if (cause === this.lastComplaint) return;
    this.lastComplaint = cause;
    this.logComplaint();
  }

  private logComplaint(): void {
    const [{ service }, cause] = [this.upstream, this.lastComplaint];
    if (!this.timer || cause === undefined) return;
    if (this.isReady) this.log.warn({ service, cause }, "A service's schema cannot be read, so the last one stays");
    else this.log.error({ service, cause }, 'A service is closed until its schema can be used');
  }
}
