import {
  execute,
  locatedError,
  subscribe,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import type { Guard } from '../../guard/guard';
import type { Passage } from '../../guard/passage';
import type { Placement, ServiceRequest } from '../../guard/placement';
import { Answer } from './answer';
import type { Questions } from './questions';

/** Takes an operation through the guard to the original schema. `request` is what its resolvers get as their context. */
export class Runner {
  constructor(
    private readonly schema: GraphQLSchema,
    private readonly guard: Guard,
    private readonly questions: Questions,
    private readonly loginOf: (request: unknown) => unknown,
  ) {}

  async execute(request: unknown, info: GraphQLResolveInfo): Promise<Answer> {
    const passage = await this.begin(request, info);
    return new Answer(await passage.run<GraphQLError>(async (sent) => execute(this.argumentsOf(sent, request, info))));
  }

  async subscribe(request: unknown, info: GraphQLResolveInfo): Promise<AsyncIterableIterator<Answer>> {
    const start = await this.begin(request, info);
    const sent = start.request;
    const events = sent && (await subscribe(this.argumentsOf(sent, request, info)));
    if (!events || !(Symbol.asyncIterator in events))
      throw new Answer(await start.finish<GraphQLError>(events)).errors.at(-1) as GraphQLError;

    let isOver = false;
    const end = async () => {
      isOver = true;
      await events.return();
      return { done: true, value: undefined } as const;
    };
    const judge = async ({ data = null, errors }: ExecutionResult) => {
      try {
        const passage = await start.again(await this.placementOf(request, info));
        isOver ||= passage.isStopped;
        return new Answer(await passage.finish({ data, errors }));
      } catch (error) {
        // To go on would lose an event without a word.
        isOver = true;
        const finding = { path: undefined, nodes: undefined, error: locatedError(error, undefined) };
        return new Answer({ data: undefined, findings: [finding] });
      }
    };
    // Not a generator, whose `return` would wait for the next event.
    const answers: AsyncIterableIterator<Answer> = {
      async next() {
        if (isOver) return end();
        const step = await events.next().catch((error: unknown) => {
          isOver = true;
          return { done: false, value: { errors: [locatedError(error, undefined)] } } as const;
        });
        return step.done ? end() : { done: false, value: await judge(step.value) };
      },
      return: end,
      [Symbol.asyncIterator]: () => answers,
    };
    return answers;
  }

  private async begin(request: unknown, info: GraphQLResolveInfo): Promise<Passage> {
    const { operation, fragments, variableValues } = info;
    return this.guard.begin({ operation, fragments }, variableValues, await this.placementOf(request, info));
  }

  private async placementOf(request: unknown, info: GraphQLResolveInfo): Promise<Placement> {
    const { questions } = this;
    const given = await this.loginOf(request);
    const login = typeof given === 'string' ? given : '';
    return {
      hasUser: login !== '',
      isActive: () => questions.isActive(login),
      allows: (role, context) => questions.allows(login, role, context),
      lookUp: async (sent) => execute(this.argumentsOf(sent, request, info)),
    };
  }

  private argumentsOf({ document, variables }: ServiceRequest, request: unknown, { rootValue }: GraphQLResolveInfo) {
    return { schema: this.schema, document, variableValues: variables, contextValue: request, rootValue };
  }
}
