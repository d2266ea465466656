import { Arg, Args, ArgsType, Ctx, Field, InputType, Mutation, Query, Resolver } from 'type-graphql';
import { VarcoError } from '../../../core/model/errors';
import { say } from '../../../core/text/sentence';
import { applyPolicy } from '../../../sources/policy-file/apply';
import { exportText, type PolicyFormat } from '../../../sources/policy-file/export-text';
import { withPolicyRead } from '../../../sources/policy-file/read-aside';
import { ChangePayload } from '../changes/payload';
import { ChangeArgs, requestOf, writtenOf } from '../changes/write';
import { enumOf } from '../kit/enums';
import { about, optional } from '../kit/fields';
import { longText } from '../kit/long-text';
import type { SignedIn } from '../runtime/context';
import { reportText } from './report';

const FormatEnum = enumOf<PolicyFormat>('PolicyFormat', 'How a policy file is written.', {
  yaml: 'As people write it.',
  json: 'The same content, for programs.',
});

@InputType(about('One more file of a policy.'))
class PolicyFileInput {
  @Field(() => String, about('What errors call it.'))
  name!: string;

  @Field(() => String, about('YAML or JSON.'))
  text!: string;
}

@ArgsType()
class ApplyArgs extends ChangeArgs {
  @Field(() => String, about('A policy file, as YAML or JSON.'))
  text!: string;

  @Field(() => String, { defaultValue: 'policy', description: 'What errors call that file.' })
  name!: string;

  @Field(() => [PolicyFileInput], optional('Further files, which make one policy with the first.'))
  moreFiles?: PolicyFileInput[] | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Deletes what the policy lacks, within the sections that it gives and among what the caller may read.',
  })
  prune!: boolean;

  @Field(() => Boolean, { defaultValue: false, description: "Lets a deleted user's login bring that user back." })
  restoreUsers!: boolean;
}

const LONGEST_NAME = 4096;

@Resolver()
export class PolicyResolver {
  @Query(
    () => String,
    about('The whole policy as a policy file, for a caller who may read all of it. Once in a request.'),
  )
  policyExport(
    @Ctx() { reader, varco }: SignedIn,
    @Arg('format', () => FormatEnum, { defaultValue: 'yaml', description: 'YAML or JSON.' }) format: PolicyFormat,
  ): Promise<string> {
    const { caller, snapshot } = reader;
    for (const noun of ['catalog', 'profiles', 'groups'] as const) caller.require(`varco.${noun}.read`);
    // Applied with `prune` by someone who sees more, a part would delete the rest.
    if (!caller.coversEveryone('varco.users.read'))
      throw new VarcoError(
        'FORBIDDEN',
        say('remote.partialExport', { cover: caller.describeCover('varco.users.read') }),
      );
    return longText(reader, () => exportText(snapshot, varco.config.timeZone, format));
  }

  @Mutation(() => ChangePayload, about('Applies a policy file, all of it or none. Each record passes every guard.'))
  async policyApply(@Ctx() context: SignedIn, @Args(() => ApplyArgs) args: ApplyArgs): Promise<ChangePayload> {
    const { writer, config } = context.varco;
    const { prune, restoreUsers, dryRun } = args;
    // Every finding repeats its file's name.
    const files = [args, ...(args.moreFiles ?? [])].map(({ name, text }) => ({
      name: name.slice(0, LONGEST_NAME),
      text,
    }));
    const limit = config.maxFileBytes;
    if (files.reduce((size, { text }) => size + Buffer.byteLength(text), 0) > limit)
      throw new VarcoError('LIMIT_EXCEEDED', say('remote.policyTooLarge', { limit }));
    // As bytes, half a character would quietly become another.
    if (files.some(({ text }) => /\p{Surrogate}/u.test(text)))
      throw new VarcoError('BAD_USER_INPUT', say('encoding.notText'));

    const options = { prune, restoreUsers, timeZone: config.timeZone };
    const result = await withPolicyRead(files, (policy) =>
      applyPolicy(writer, policy, options, requestOf(context, args)),
    );
    return new ChangePayload(writtenOf(context, result), undefined, (details) =>
      reportText(context.reader, result, dryRun, details),
    );
  }
}
