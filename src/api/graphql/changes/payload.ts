import { Arg, Args, Ctx, Field, ID, Int, InterfaceType, ObjectType } from 'type-graphql';
import { ownerIdOf, recordOf } from '../../../core/model/changes';
import type { Problem } from '../../../core/model/errors';
import type { Entity } from '../../../core/model/records';
import type { Sentence } from '../../../core/text/sentence';
import { inWords } from '../../../core/text/wording';
import { impactOf } from '../../../read/impact';
import { isReadOnBothSides } from '../../../read/naming';
import { readPeriod } from '../../../read/user-search';
import { filterInSlices } from '../../../runtime/slices';
import { ValueView } from '../catalogue/value';
import { ReportView } from '../contexts/report';
import { LinkView } from '../holders/link';
import { RightView } from '../holders/right';
import { PageArgs, pagedInOrder, pageRequestOf, type Connection } from '../kit/connection';
import { about, optional } from '../kit/fields';
import { longText } from '../kit/long-text';
import { RecordView } from '../kit/node';
import { DateTimeScalar } from '../kit/scalars';
import { viewOfRecord } from '../nodes/views';
import type { PolicyReader, RequestContext } from '../runtime/context';
import { ImpactView } from './impact';
import { InFile } from './in-file';
import { ChangedRecordConnection, ChangedRecordView } from './record';
import { removedIds, touchedRecords } from './touched';
import { WarningView } from './warning';
import type { Written } from './write';

const MOST_USER_ERRORS = 1000;

@ObjectType({ simpleResolvers: true, description: 'A reason for a refusal, which the caller could mend.' })
export class UserError extends InFile {
  @Field(() => String, about('For programs, such as NOT_FOUND, INVALID_RULE, IN_USE, CONFLICT or NOT_ADMINISTERED.'))
  readonly code: string;

  @Field(() => String, about('For people.'))
  message(@Ctx() { language }: RequestContext): string {
    return inWords(this.sentence, language);
  }

  @Field(() => [String], about('The argument that it concerns, such as `["rights", "0", "rule"]`.'))
  readonly path: string[];

  @Field(() => Int, optional("For a fault in a rule, its index in the rule's text, from 0."))
  readonly position: number | undefined;

  private readonly sentence: Sentence;

  constructor({ code, message, path, position, ...place }: Problem) {
    super(place);
    [this.code, this.sentence, this.path, this.position] = [code, message, path.map(String), position];
  }
}

@InterfaceType(about('What a change did or, in a dry run, would do. It is made whole or not at all.'))
export abstract class ChangeResult {
  constructor(protected readonly written: Written) {}

  @Field(
    () => Int,
    about('The revision written; the current one after a dry run, a refusal or a write that changed nothing.'),
  )
  get revision(): number {
    return this.written.result.revision;
  }

  @Field(() => Int, about('How many records were, or in a dry run would be, added, changed or removed.'))
  get changed(): number {
    return this.written.result.edits.length;
  }

  @Field(() => [UserError], about('Why it was refused: the first 1,000 reasons. Empty if it was not.'))
  get userErrors(): UserError[] {
    // Each once, so that their number tells nothing of hidden users.
    const distinct = new Map(this.written.result.problems.map((problem) => [JSON.stringify(problem), problem]));
    return [...distinct.values()].slice(0, MOST_USER_ERRORS).map((problem) => new UserError(problem));
  }

  @Field(() => [String], about('What the caller should know, though it stopped nothing.'))
  get notices(): readonly string[] {
    const { result, before } = this.written;
    return result.notices.map((notice) => inWords(notice, before.language));
  }

  @Field(() => [WarningView], about('What is legal and probably a mistake. Like cases share one warning.'))
  get policyWarnings(): WarningView[] {
    const { result, before } = this.written;
    return result.warnings.map((warning) => new WarningView(warning, before.language));
  }

  @Field(() => ChangedRecordConnection, about('The records, before and after, whose holders the caller may read.'))
  async records(@Args(() => PageArgs) args: PageArgs): Promise<Connection<ChangedRecordView>> {
    const { result, before } = this.written;
    const shown = await filterInSlices(result.edits, (edit) =>
      isReadOnBothSides(ownerIdOf(recordOf(edit)) ?? 0, result),
    );
    return pagedInOrder(before, args, shown, (edit) => new ChangedRecordView(edit, result));
  }

  @Field(() => [RecordView], about('All that was added or changed and that the caller may read, to update a cache.'))
  touched(): Promise<RecordView[]> {
    return this.viewsOf();
  }

  @Field(() => [RightView], about('The rights and denials among them.'))
  rights(): Promise<RecordView[]> {
    return this.viewsOf('right');
  }

  @Field(() => [LinkView], about('The links among them.'))
  links(): Promise<RecordView[]> {
    return this.viewsOf('link');
  }

  @Field(() => [ValueView], about('The listed values among them.'))
  values(): Promise<RecordView[]> {
    return this.viewsOf('value');
  }

  @Field(() => [ID], about('The ids of what was removed or deleted, to drop from a cache. Empty in a dry run.'))
  removedIds(): Promise<string[]> {
    return removedIds(this.written);
  }

  @Field(() => ImpactView, about('Who gains and who loses which role, and where. Computed only if selected.'))
  async impact(
    @Arg('first', () => Int, { defaultValue: 100, description: 'How many entries to list.' }) first: number,
    @Arg('at', () => DateTimeScalar, optional('The instant at which to compare. Now if omitted.'))
    at: string | null | undefined,
  ): Promise<ImpactView> {
    const { result, before, after } = this.written;
    const { size } = pageRequestOf(before, { first });
    const time = typeof at === 'string' ? readPeriod({ since: at }, before.varco.config.timeZone).since : result.time;
    return new ImpactView(await impactOf(result, time, size), before, after);
  }

  private async viewsOf(entity?: Entity): Promise<RecordView[]> {
    const records = await touchedRecords(this.written, entity);
    return records.flatMap((record) => viewOfRecord(this.written.after, record) ?? []);
  }

  /** For the thing that a payload gives back, of which a refusal has none. */
  protected get accepted(): PolicyReader | undefined {
    return this.written.result.problems.length === 0 ? this.written.after : undefined;
  }
}

@ObjectType({ implements: ChangeResult, ...about('The result of a change that has no single thing to give back.') })
export class ChangePayload extends ChangeResult {
  @Field(() => ReportView, optional('Whom `contextsAssign` selected, and what it left. Null for other mutations.'))
  readonly contexts: ReportView | undefined;

  constructor(
    written: Written,
    contexts?: ReportView,
    private readonly reportText?: (details: boolean) => Promise<string>,
  ) {
    super(written);
    this.contexts = contexts;
  }

  @Field(() => String, optional('For `policyApply`, the JSON that `varco apply --json` prints. Once in a request.'))
  report(
    @Arg('details', () => Boolean, {
      defaultValue: true,
      description:
        'With the `records` and the `impact` that the caller may read, unless they pass the size of the largest file.',
    })
    details: boolean,
  ): Promise<string> | undefined {
    const { reportText } = this;
    return reportText && longText(this.written.before, () => reportText(details));
  }
}
