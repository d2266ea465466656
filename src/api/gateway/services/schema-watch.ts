import { readFile } from 'node:fs/promises';
import { getIntrospectionQuery } from 'graphql';
import type { Logger } from 'pino';
import type { VarcoError } from '../../../core/model/errors';
import { say } from '../../../core/text/sentence';
import { Guard } from '../../../guard/guard';
import { isObject, FaultyEntries } from '../../../guard/rules/entries';
import { decodeText } from '../../../sources/decode-text';
import type { GatewayFile } from '../file/read';
import { Edition } from './edition';
import { causeOf, findingsIn, schemaIn } from './schema-text';
import { ServiceFailure, type Upstream } from './upstream';

const LOOK_EVERY_MS = 10_000;
/** Between the looks that callers cause. A look that takes long is followed by a longer pause. */
const LEAST_PAUSE_MS = 250;
const PAUSE_PER_MS = 10;
const LONGEST_WAIT_MS = 1000;
const LARGEST_SCHEMA = 32 * 2 ** 20;
/** For ever older servers. */
const INTROSPECTIONS = [
  {
    inputValueDeprecation: true,
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    oneOf: true,
  },
  { inputValueDeprecation: true },
  {},
].map((options) => JSON.stringify({ query: getIntrospectionQuery(options) }));

/** Follows a service's schema, and holds the guard that fits it. */
export class SchemaWatch {
  /** A schema that can no longer be read leaves the last one in force, which refuses any field that it does not know. */
  private state: Edition | ServiceFailure;
  private text: string | undefined;
  private looking: Promise<VarcoError | undefined> | undefined;
  private nextLook = 0;
  /** Why the text that was read last is of no use. */
  private fault: unknown;
  private introspections = INTROSPECTIONS;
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
    const pause = this.looking ? 0 : this.nextLook - performance.now();
    if (pause > LONGEST_WAIT_MS) return;
    if (pause > 0) await new Promise((proceed) => setTimeout(proceed, pause));
    await this.look();
  }

  /** Gives what is wrong with the operator's files, if anything is. */
  look(): Promise<VarcoError | undefined> {
    const start = performance.now();
    return (this.looking ??= this.read().finally(() => {
      this.looking = undefined;
      const end = performance.now();
      this.nextLook = end + Math.min(LOOK_EVERY_MS, Math.max(LEAST_PAUSE_MS, PAUSE_PER_MS * (end - start)));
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
    try {
      const text = settings.schema ? decodeText(await readFile(settings.schema)).text : await this.introspect();
      if (text !== this.text) this.take(text);
      if (this.fault) throw this.fault as Error;
      this.lastComplaint = undefined;
      return undefined;
    } catch (error) {
      // An entry that no longer fits may have guarded what now has another name.
      if (error instanceof FaultyEntries) this.state = new ServiceFailure(say('service.misfit', { service }));
      else if (!this.isReady)
        this.state = error instanceof ServiceFailure ? error : new ServiceFailure(say('service.noSchema', { service }));
      const findings = findingsIn(error, settings);
      const refusal = findings.length > 0 ? file.refusal(findings) : undefined;
      this.complain(refusal?.message ?? causeOf(error));
      return refusal;
    }
  }

  private take(text: string): void {
    const { service, settings, limits } = this.upstream;
    [this.text, this.fault] = [text, undefined];
    try {
      this.state = new Edition(new Guard(schemaIn(text), Object.entries(settings.fields)), limits);
      if (this.timer) this.log.info({ service }, "Read a service's schema");
    } catch (error) {
      this.fault = error;
    }
  }

  /** Only the data, since the rest may differ in each reply. */
  private async introspect(): Promise<string> {
    let complaint = '';
    for (const [index, body] of this.introspections.entries()) {
      const response = await this.upstream.post(body, undefined, LARGEST_SCHEMA);
      if (response.text.trimEnd() === this.text) return this.text;
      const { data, errors } = this.upstream.replyOf(response);
      if (isObject(data) && data.__schema) {
        this.introspections = this.introspections.slice(index);
        return JSON.stringify({ data });
      }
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
