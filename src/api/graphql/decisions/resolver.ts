import type { GraphQLSchema } from 'graphql';
import { Arg, Args, ArgsType, Ctx, Field, InputType, Query, Resolver } from 'type-graphql';
import { readContext, readGivenValues } from '../../../core/engine/context';
import { isActive, type Decision } from '../../../core/engine/decision';
import { VarcoError } from '../../../core/model/errors';
import type { RightKind } from '../../../core/model/records';
import { say } from '../../../core/text/sentence';
import { usersAllowed, valuesAllowed } from '../../../read/searches';
import { ValueConnection, ValueView } from '../catalogue/value';
import { UserConnection, UserView } from '../holders/user';
import { PageArgs, paged, type Connection } from '../kit/connection';
import { RightKindEnum } from '../kit/enums';
import { ContextScalar } from '../kit/scalars';
import type { PolicyReader, SignedIn } from '../runtime/context';
import { BatchTooLarge } from '../runtime/limits/batches';
import { DecisionView } from './decision';
import { PermissionArgs, permissionsOf, PermissionsView } from './permissions';

const USER = { nullable: true, description: 'A login. The caller if omitted; another needs `varco.decisions.ask`.' };

@ArgsType()
@InputType()
class RoleQuestion {
  @Field(() => String, { description: "A role's key." })
  role!: string;

  @Field(() => RightKindEnum, { defaultValue: 'USE', description: 'The kind of right.' })
  kind!: RightKind;

  @Field(() => ContextScalar, { nullable: true, description: 'What is known of the place, the year and so on.' })
  context?: object | null;
}

@ArgsType()
@InputType({ description: 'One question of a batch.' })
class CheckInput extends RoleQuestion {
  @Field(() => String, USER)
  user?: string | null;
}

function decide(reader: PolicyReader, { user, role, kind, context }: CheckInput): Decision {
  const { caller, engine, snapshot } = reader;
  return engine.check(caller.subject(user), role, kind, readContext(snapshot, reader.bounded(context)));
}

function given(reader: PolicyReader, decision: Decision): DecisionView {
  reader.decisions.push(decision);
  return new DecisionView(decision);
}

/** type-graphql copies each argument into an instance of its class, which for these takes far longer than deciding. */
export function skipArgumentCopies(schema: GraphQLSchema): GraphQLSchema {
  const resolver = new DecisionResolver();
  const { check, checks } = schema.getQueryType()?.getFields() ?? {};
  if (!check || !checks) throw new Error('The schema lacks its checks.');
  check.resolve = (_root, question: CheckInput, context: SignedIn) => resolver.check(context, question);
  checks.resolve = (_root, { requests }: { requests: CheckInput[] }, context: SignedIn) =>
    resolver.checks(context, requests);
  return schema;
}

@Resolver()
export class DecisionResolver {
  @Query(() => DecisionView, { description: 'May this user do this, here? An unknown user or role is DENY.' })
  check(@Ctx() { reader }: SignedIn, @Args(() => CheckInput) question: CheckInput): DecisionView {
    return given(reader, decide(reader, question));
  }

  @Query(() => [DecisionView], { description: 'One decision per request, in order, all at one revision.' })
  checks(
    @Ctx() { reader, varco }: SignedIn,
    @Arg('requests', () => [CheckInput], { description: 'If one is bad or forbidden, all are refused.' })
    requests: CheckInput[],
  ): DecisionView[] {
    const limit = varco.config.maxChecks;
    if (requests.length > limit) throw new BatchTooLarge(requests.length, limit);
    const decisions = requests.map((question, index) => {
      try {
        return decide(reader, question);
      } catch (error) {
        if (!(error instanceof VarcoError)) throw error;
        throw new VarcoError(error.code, say('graphql.inBatch', { index, fault: error.sentence }));
      }
    });
    return decisions.map((decision) => given(reader, decision));
  }

  @Query(() => PermissionsView, { description: 'All that a user may do, and where. An unknown user may do nothing.' })
  effectivePermissions(
    @Ctx() { reader }: SignedIn,
    @Arg('user', () => String, USER) user: string | null | undefined,
    @Args(() => PermissionArgs) args: PermissionArgs,
  ): PermissionsView {
    return permissionsOf(reader, reader.caller.subject(user), args);
  }

  @Query(() => Boolean, { description: 'Whether the user exists, is not blocked, and is valid now.' })
  isActive(@Ctx() { reader }: SignedIn, @Arg('user', () => String, USER) user: string | null | undefined): boolean {
    const subject = reader.caller.subject(user);
    return typeof subject !== 'string' && isActive(subject.record, reader.engine.time);
  }

  @Query(() => UserConnection, {
    description: 'The users for whom `check` allows it, by login, among those whom `varco.decisions.ask` covers.',
  })
  whoCan(
    @Ctx() { reader }: SignedIn,
    @Args(() => RoleQuestion) { role, kind, context }: RoleQuestion,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Connection<UserView>> {
    const { caller, snapshot } = reader;
    return paged(reader, page, UserView, () =>
      usersAllowed(caller, role, kind, readContext(snapshot, reader.bounded(context))),
    );
  }

  @Query(() => ValueConnection, {
    description: "The dimension's listed values with which `check` allows it, by key: what a picker should offer.",
  })
  allowedValues(
    @Ctx() { reader }: SignedIn,
    @Args(() => CheckInput) { user, role, kind, context }: CheckInput,
    @Arg('dimension', () => String, { description: 'A tree, or a string that lists values.' }) dimension: string,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Connection<ValueView>> {
    const { caller, engine, snapshot } = reader;
    const question = {
      user: caller.subject(user),
      role,
      kind,
      dimension,
      given: readGivenValues(snapshot, reader.bounded(context)),
    };
    return paged(reader, page, ValueView, () => valuesAllowed(engine, question));
  }
}
