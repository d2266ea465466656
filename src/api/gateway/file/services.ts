import { resolve } from 'node:path';
import type { Path } from '../../../core/model/errors';
import { quote } from '../../../core/text/quote';
import { say, series } from '../../../core/text/sentence';
import { faultIn } from '../../../guard/rules/entries';
import { pathsOf } from '../../../guard/rules/paths';
import { placed, printPath, type Entries } from '../../../sources/yaml/places';
import { findingOf, type Findings } from './findings';
import type { WrittenService } from './shape';

export type FieldEntry = 'public' | 'signed-in' | { role: string; context?: Record<string, string>; lookup?: string };

export interface ServiceSettings {
  /** Its place in the file. */
  readonly path: Path;
  readonly key: string;
  readonly url: string;
  /** A ws, wss, http or https address, where it differs from `url`. */
  readonly subscriptions?: string;
  /** An absolute path. */
  readonly schema?: string;
  /** By lower-case name. */
  readonly headers: Record<string, string>;
  readonly fields: Record<string, FieldEntry>;
}

const KEY = /^\w[\w.-]{0,99}$/;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t -~]+$/;
/** They say who calls, or frame the request and its reply. */
const OWN_HEADER =
  /^(x-varco-.*|sec-websocket-.*|content-(length|type|encoding)|accept(-encoding)?|transfer-encoding|(proxy-)?connection|keep-alive|upgrade|expect|te|trailer)$/;

/** No fault repeats an address or a header's value, since either may hold a secret. */
export class ServiceReader {
  private readonly keys = new Map<string, Path>();

  constructor(
    private readonly findings: Findings,
    private readonly folder: string,
    private readonly environment: NodeJS.ProcessEnv | undefined,
  ) {}

  readAll(services: Entries<WrittenService>): ServiceSettings[] {
    return Array.from(placed(services, 'services'), ([service, path]) => this.read(service, path));
  }

  private read({ key, url, subscriptions, schema, headers, fields }: WrittenService, path: Path): ServiceSettings {
    this.checkKey(key, path);
    return {
      path,
      key,
      url: this.address(url, ['http', 'https'], [...path, 'url']),
      ...(subscriptions && {
        subscriptions: this.address(subscriptions, ['ws', 'wss', 'http', 'https'], [...path, 'subscriptions']),
      }),
      ...(schema && { schema: resolve(this.folder, this.filledIn(schema, [...path, 'schema'])) }),
      headers: this.headers(headers ?? new Map<string, string>(), [...path, 'headers']),
      fields: this.fields(fields, path),
    };
  }

  private checkKey(key: string, path: Path): void {
    const first = this.keys.get(key);
    if (first)
      this.findings.refuse([...path, 'key'], say('gatewayFile.keyTwice', { key: quote(key), first: printPath(first) }));
    else this.keys.set(key, path);
    if (!KEY.test(key)) this.findings.refuse([...path, 'key'], say('gatewayFile.badKey', { key: quote(key) }));
  }

  private address(written: string, schemes: readonly string[], path: Path): string {
    const text = this.filledIn(written, path);
    if (this.findings.hasFaultWithin(path) || (!this.environment && text.includes('${'))) return text;
    const url = /^\w+:\/\/[^\s/\\][^\s\\]*$/.test(text) ? URL.parse(text) : null;
    if (!url || !schemes.includes(url.protocol.slice(0, -1))) {
      const starts = series(
        'or',
        schemes.map((scheme) => `${scheme}://`),
      );
      this.findings.refuse(path, say('gatewayFile.badAddress', { starts }));
    } else if (url.username || url.password) this.findings.refuse(path, say('gatewayFile.addressWithCredentials'));
    else if (text.includes('#')) this.findings.refuse(path, say('gatewayFile.addressWithFragment'));
    return url?.href ?? text;
  }

  private headers(written: ReadonlyMap<string, string>, parent: Path): Record<string, string> {
    const headers = new Map<string, string>();
    for (const [typed, text] of written) {
      const [name, path] = [typed.toLowerCase(), [...parent, typed]];
      const value = this.filledIn(text, path);
      if (!HEADER_NAME.test(typed)) this.findings.refuse(path, say('gatewayFile.badHeaderName'));
      else if (OWN_HEADER.test(name.replaceAll('_', '-')))
        this.findings.refuse(path, say('gatewayFile.ownHeader', { name: quote(typed) }));
      else if (headers.has(name)) this.findings.refuse(path, say('yaml.fieldTwice', { field: quote(name) }));
      else if (!HEADER_VALUE.test(value) && !this.findings.hasFaultWithin(path))
        this.findings.refuse(path, say('gatewayFile.badHeaderValue'));
      headers.set(name, value);
    }
    return Object.fromEntries(headers);
  }

  private fields(written: WrittenService['fields'], path: Path): Record<string, FieldEntry> {
    return Object.fromEntries(
      Array.from(written, ([name, entry]): [string, FieldEntry] => {
        if (typeof entry === 'string') return [name, entry];
        const { role, context, lookup } = entry;
        this.findings.checkNames([...path, 'fields', name], role, context?.keys() ?? []);
        const access = { role, ...(context && { context: Object.fromEntries(context) }), ...(lookup && { lookup }) };
        // The rest waits for the service's schema.
        const fault = faultIn(() => pathsOf(access));
        if (fault) this.findings.faults.push(findingOf(path, name, fault));
        return [name, access];
      }),
    );
  }

  /** Replaces each `${NAME}`, without the line break that a secret brings along from its file. */
  private filledIn(text: string, path: Path): string {
    return text.trim().replace(/\$\{(?:([A-Za-z_]\w*)\})?/g, (written, name: string | undefined) => {
      const { environment } = this;
      if (name && !environment) return written;
      const value = name && environment && Object.hasOwn(environment, name) ? environment[name]?.trim() : undefined;
      if (!name) this.findings.refuse(path, say('gatewayFile.badVariable', { example: '${NAME}' }));
      else if (!value) this.findings.refuse(path, say('gatewayFile.unsetVariable', { name }));
      return value ?? '';
    });
  }
}
