import { Pool, type Dispatcher } from 'undici';
import { VarcoError } from '../../../core/model/errors';
import { say, type Sentence } from '../../../core/text/sentence';
import type { Config } from '../../../runtime/config';
import type { ServiceSettings } from '../file/read';
import { userHeader } from '../user-header';
import { replyIn, type Reply } from './reply-json';
import type { Warnings } from './warnings';

/** The replies that are still arriving from one service may together have so many times the size of the largest. */
const LARGEST_REPLIES_AT_ONCE = 8;
/** Those of a request that GraphQL refuses. Any other without data is the failure of a server or a proxy. */
const STATUSES_OF_ERRORS = [200, 400, 422];

export interface Response {
  readonly status: number;
  readonly text: string;
}

/** It never names the address, which is for the log. */
export class ServiceFailure extends VarcoError {
  /** Whether the request may have reached the service. */
  wasSent = true;

  constructor(sentence: Sentence, cause?: unknown) {
    const code = sentence.key === 'service.slow' ? 'SERVICE_TIMEOUT' : 'SERVICE_UNAVAILABLE';
    super(code, sentence, cause === undefined ? undefined : { cause });
  }
}

/** The connections to one service, and the limits on what comes back. */
export class Upstream {
  readonly service: string;
  readonly timeoutMs: number;
  private readonly pool: Pool;
  private readonly path: string;
  private waiting = 0;
  private bytesHeld = 0;

  constructor(
    readonly settings: ServiceSettings,
    readonly limits: Config,
    readonly warnings: Warnings,
  ) {
    const { origin, pathname, search } = new URL(settings.url);
    this.service = settings.key;
    this.timeoutMs = limits.serviceTimeoutSeconds * 1000;
    this.path = pathname + search;
    this.pool = new Pool(origin, { headersTimeout: 0, bodyTimeout: 0, connectTimeout: this.timeoutMs + 1000 });
  }

  /** All that the service learns of the caller. */
  headersFor(login: string | undefined): Record<string, string> {
    return { ...this.settings.headers, ...(login !== undefined && { 'x-varco-user': userHeader(login) }) };
  }

  replyOf({ status, text }: Response): Reply {
    const { service } = this;
    const reply = replyIn(text);
    if (reply && (reply.data !== undefined || STATUSES_OF_ERRORS.includes(status))) return reply;
    throw new ServiceFailure(
      status === 200 ? say('service.notGraphql', { service }) : say('service.status', { service, status }),
    );
  }

  tooSlow(): ServiceFailure {
    return new ServiceFailure(say('service.slow', { service: this.service, seconds: this.timeoutMs / 1000 }));
  }

  /** Through `dispatch`, since a stream and a signal for each request would cost as much as all the rest. */
  post(body: string, login: string | undefined, limit = this.limits.maxServiceReplyBytes): Promise<Response> {
    const { service } = this;
    const busy = () => new ServiceFailure(say('service.busy', { service }));
    if (this.waiting >= this.limits.maxServiceRequests)
      return Promise.reject(Object.assign(busy(), { wasSent: false }));
    const headers = this.headersFor(login);
    headers['content-type'] = 'application/json';
    headers.accept = 'application/graphql-response+json, application/json';
    const request = { path: this.path, method: 'POST', headers, body };

    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let [status, size, isOver] = [0, 0, false];
      let exchange: Dispatcher.DispatchController | undefined;
      const end = (failure?: ServiceFailure) => {
        if (isOver) return;
        isOver = true;
        clearTimeout(timer);
        this.waiting--;
        this.bytesHeld -= size;
        if (failure) {
          reject(Object.assign(failure, { wasSent: !!exchange }));
          exchange?.abort(failure);
        } else
          resolve({
            status,
            text: Buffer.concat(chunks, size)
              .toString()
              .replace(/^\uFEFF/, ''),
          });
      };
      const timer = setTimeout(() => end(this.tooSlow()), this.timeoutMs);
      this.waiting++;
      this.pool.dispatch(request, {
        onRequestStart: (controller) => {
          exchange = controller;
          // The caller has been told that it was not sent.
          if (isOver) controller.abort(this.tooSlow());
        },
        onResponseStart: (_controller, code, { 'content-type': type }) => {
          const failure = this.failureIn((status = code), type);
          if (failure) end(failure);
        },
        onResponseData: (_controller, chunk) => {
          if (isOver) return;
          chunks.push(chunk);
          size += chunk.length;
          this.bytesHeld += chunk.length;
          if (size > limit) end(new ServiceFailure(say('service.tooLarge', { service, limit })));
          else if (this.bytesHeld > LARGEST_REPLIES_AT_ONCE * limit) end(busy());
        },
        onResponseEnd: () => end(),
        onResponseError: (_controller, cause) =>
          end(new ServiceFailure(say(exchange ? 'service.cutOff' : 'service.unreachable', { service }), cause)),
      });
    });
  }

  /** What needs no look at the body. Some services send their JSON as `text/plain`. */
  failureIn(status: number, type: unknown): ServiceFailure | undefined {
    const { service } = this;
    if (status >= 300 && status < 400) return new ServiceFailure(say('service.redirect', { service, status }));
    return /html/i.test(String(type)) ? new ServiceFailure(say('service.page', { service, status })) : undefined;
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
