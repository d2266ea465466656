import { setTimeout as sleep } from 'node:timers/promises';
import { OperationTypeNode } from 'graphql';
import { admitted, type Identity } from '../../../auth/identity';
import { lines, say } from '../../../core/text/sentence';
import { VarcoError } from '../../../core/model/errors';
import type { Varco } from '../../../varco';
import type { Stream } from '../../graphql/runtime/context';
import {
  JSON_TYPE,
  jsonOf,
  type Admitted,
  type Answer,
  type Asker,
  type Deliver,
  type Endpoint,
  type Envelope,
} from '../../graphql/runtime/endpoint';
import { tooMuch } from '../../graphql/runtime/limits/expansion';
import type { StreamPlaces } from '../../graphql/runtime/limits/streams';
import type { Tally } from '../../graphql/runtime/limits/tally';
import type { Operation } from '../../graphql/runtime/operation';
import type { GatewayFile, ServiceSettings } from '../file/read';
import { BadRequest, INVALID, type Runnable } from './edition';
import { Exchange, only } from './exchange';
import { markLongNumbers } from './long-numbers';
import { SchemaWatch } from './schema-watch';
import { Upstream } from './upstream';
import { Warnings } from './warnings';

/** A service that is down must not keep Varco from starting, nor an invalid query wait long for one that is slow. */
const WAIT_FOR_SCHEMA_MS = 3000;

const atMostAWhile = <T>(look: Promise<T>) =>
  Promise.race([look, sleep(WAIT_FOR_SCHEMA_MS, undefined, { ref: false })]);

/** Throws if the file does not fit a schema that can be read now. */
export async function openServices(varco: Varco, file: GatewayFile, places: StreamPlaces): Promise<Service[]> {
  const services = file.services.map((settings) => new Service(varco, settings, file, places));
  const refusals = await Promise.all(services.map(({ schemas }) => atMostAWhile(schemas.look())));
  const sentences = refusals.flatMap((refusal) => refusal?.sentence ?? []);
  if (sentences.length > 0) {
    await Promise.all(services.map((service) => service.close()));
    throw new VarcoError('BAD_CONFIGURATION', lines(sentences));
  }
  for (const { schemas } of services) schemas.start();
  return services;
}

/** A guarded service, at `/services/KEY/graphql`. */
export class Service implements Endpoint {
  readonly streamsToStrangers = true;
  readonly beforeParsing = markLongNumbers;
  readonly key: string;
  readonly schemas: SchemaWatch;
  private readonly upstream: Upstream;

  constructor(
    private readonly varco: Varco,
    settings: ServiceSettings,
    file: GatewayFile,
    private readonly places: StreamPlaces,
  ) {
    this.key = settings.key;
    this.upstream = new Upstream(settings, varco.config, new Warnings(varco.log.child({ service: this.key })));
    this.schemas = new SchemaWatch(this.upstream, file, varco.log);
  }

  async prepare(): Promise<void> {
    if (!this.schemas.isReady) await this.schemas.lookSoon();
  }

  admit(given: Operation, identity: Identity | undefined, tally?: Tally): Admitted | undefined {
    return this.schemas.edition.admission.admit(given, identity, tally);
  }

  async answer(operation: Admitted, asker: Asker, envelope: Envelope, spent = 0): Promise<Answer> {
    const limit = this.varco.config.maxServiceReplyBytes;
    if (spent >= limit) throw tooMuch(say('service.batchTooLarge', { limit }));
    const runnable = faultOfForm(operation, asker, envelope) ?? (await this.read(operation, asker));
    const { status, json } =
      runnable instanceof BadRequest
        ? { status: runnable.status, json: jsonOf(refusalOf(runnable, asker)) }
        : await new Exchange(this.varco, this.upstream, runnable, asker).answer();
    const headers: [string, string][] = [['content-type', envelope.mediaType ?? JSON_TYPE]];
    if (status === 405) headers.push(['allow', 'POST']);
    return { status, headers, json, spent: spent + json.length };
  }

  subscribe(operation: Admitted, asker: Asker, stream: Stream, deliver: Deliver): Promise<void> {
    return this.places.hold(isStranger(asker), async () => {
      const runnable = await this.read(operation, asker);
      if (runnable instanceof BadRequest) await deliver(only(refusalOf(runnable, asker)));
      else
        await new Exchange(this.varco, this.upstream, runnable, asker).follow(
          stream,
          deliver,
          () => this.schemas.edition.guard === runnable.guard,
        );
    });
  }

  close(): Promise<void> {
    this.schemas.close();
    return this.upstream.close();
  }

  /** What does not fit the schema may fit the one that the service has by now. */
  private async read(operation: Admitted, asker: Asker): Promise<Runnable | BadRequest> {
    const { edition } = this.schemas;
    const runnable = edition.read(operation, isStranger(asker));
    if (!(runnable instanceof BadRequest) || ![INVALID, 'BAD_USER_INPUT'].includes(runnable.code)) return runnable;
    await atMostAWhile(this.schemas.lookSoon());
    return this.schemas.edition === edition ? runnable : this.schemas.edition.read(operation, isStranger(asker));
  }
}

const isStranger = ({ identity }: Asker) => admitted(identity) instanceof Error;

const refusalOf = (fault: BadRequest, asker: Asker) => ({ errors: fault.errors(asker.language, isStranger(asker)) });

/** Another site's page can send a plain GET. */
function faultOfForm({ kind }: Admitted, { usesCookie }: Asker, envelope: Envelope): BadRequest | undefined {
  if (envelope.method === 'POST') return undefined;
  if (kind === OperationTypeNode.MUTATION) return new BadRequest('BAD_REQUEST', say('service.mutationByGet'), 405);
  const isSafe = !usesCookie || envelope.mediaType || envelope.headers().has('apollo-require-preflight');
  return isSafe ? undefined : new BadRequest('BAD_REQUEST', say('service.needsPreflight'));
}
