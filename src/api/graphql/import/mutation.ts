import { Arg, Args, Ctx, Field, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { VarcoError } from '../../../core/model/errors';
import { say } from '../../../core/text/sentence';
import type { ImportReport } from '../../../sources/spreadsheet/import';
import type { RowAction } from '../../../sources/spreadsheet/plan';
import { columnsOf, placed, rejectedRows, totalsOf, type PlacedFinding } from '../../../sources/spreadsheet/report';
import { summaryOf } from '../../../sources/spreadsheet/summary';
import { ChangeResult } from '../changes/payload';
import { ChangeArgs, requestOf, writtenOf, type Written } from '../changes/write';
import { connectionType, PageArgs, pagedInOrder, type Connection } from '../kit/connection';
import { enumOf } from '../kit/enums';
import { about, optional } from '../kit/fields';
import { longText } from '../kit/long-text';
import type { SignedIn } from '../runtime/context';
import { UsersImportInput } from './input';

@ObjectType('ImportColumn', { simpleResolvers: true, description: 'How a column was read.' })
class ColumnView {
  @Field(() => Int, about('From 1.'))
  number!: number;

  @Field(() => String, about('As the file has it.'))
  header!: string;

  @Field(() => [String], about('Such as `login`, or `user.orgUnit` for an attribute. Empty if it was ignored.'))
  fields!: string[];

  @Field(() => Boolean, about('It holds passwords, and so is never read.'))
  isPassword!: boolean;

  @Field(
    () => Boolean,
    about('It may hold a status, an end or a rule, and stops the import until it is mapped or ignored.'),
  )
  needsMapping!: boolean;
}

@ObjectType('ImportFinding', { simpleResolvers: true, description: 'An error or a warning about a row.' })
class FindingView implements PlacedFinding {
  @Field(() => Int, about("The file's own line number."))
  line!: number;

  @Field(() => String, optional("The column's header, if it concerns one."))
  column!: string | null;

  @Field(() => String, optional('What that cell holds.'))
  value!: string | null;

  @Field(() => String, about('For programs, as in `UserError`.'))
  code!: string;

  @Field(() => String, about('For people.'))
  message!: string;
}

const ActionEnum = enumOf<RowAction>('ImportAction', 'What a good row does.', {
  CREATED: 'It creates a user.',
  UPDATED: 'It changes a user or their links.',
  UNCHANGED: 'It says what is so already.',
  SKIPPED: 'The mode leaves it out.',
});

@ObjectType('ImportRow', { simpleResolvers: true, description: 'A good row.' })
class RowView {
  @Field(() => Int, about("The file's own line number."))
  line!: number;

  @Field(() => String, about('As the file has it.'))
  login!: string;

  @Field(() => ActionEnum, about('What it does.'))
  action!: RowAction;
}

@ObjectType('ImportTotals', {
  simpleResolvers: true,
  description: 'How many rows did what or, after a refusal, would have.',
})
class TotalsView {
  @Field(() => Int, about('New users.'))
  created!: number;

  @Field(() => Int, about('Changed users.'))
  updated!: number;

  @Field(() => Int, about('Users who are as the row says.'))
  unchanged!: number;

  @Field(() => Int, about('Rows that the mode leaves out.'))
  skipped!: number;

  @Field(() => Int, about('Rows with errors.'))
  rejected!: number;
}

const FindingConnection = connectionType('ImportFinding', () => FindingView);
const RowConnection = connectionType('ImportRow', () => RowView);

@ObjectType({ implements: ChangeResult, ...about('How a file was read, and what it changed.') })
class ImportPayload extends ChangeResult {
  constructor(
    written: Written,
    private readonly report: ImportReport,
    private readonly dryRun: boolean,
  ) {
    super(written);
  }

  @Field(() => [ColumnView], about('Each column of the header.'))
  get columns(): ReturnType<typeof columnsOf> {
    return columnsOf(this.report);
  }

  @Field(() => TotalsView, about('The rows, counted.'))
  get totals(): ReturnType<typeof totalsOf> {
    return totalsOf(this.report);
  }

  @Field(() => RowConnection, about('The good rows, by line.'))
  rows(@Args(() => PageArgs) args: PageArgs): Connection<object> {
    return pagedInOrder(this.written.before, args, [...this.report.actions], ([{ row, login }, action]) => ({
      line: row.line,
      login,
      action,
    }));
  }

  @Field(() => FindingConnection, about('What is wrong with the bad rows, by line.'))
  errors(@Args(() => PageArgs) args: PageArgs): Connection<PlacedFinding> {
    return this.findings(this.report.errors, args);
  }

  @Field(() => FindingConnection, about('What stops no row, such as a wrong check character in a tax code.'))
  warnings(@Args(() => PageArgs) args: PageArgs): Connection<PlacedFinding> {
    return this.findings(this.report.warnings, args);
  }

  @Field(() => String, optional('The bad rows as CSV, to mend and import again. Null if there are none.'))
  get rejectedCsv(): string | null {
    return this.report.errors.length > 0 ? rejectedRows(this.report, this.written.before.language).toString() : null;
  }

  @Field(() => String, {
    name: 'report',
    ...about('The JSON that `varco users import --json` prints. Once in a request.'),
  })
  summary(): Promise<string> {
    const { before } = this.written;
    return longText(before, async () => JSON.stringify(await summaryOf(this.report, this.dryRun, before.language)));
  }

  private findings(findings: ImportReport['errors'], args: PageArgs): Connection<PlacedFinding> {
    const { before } = this.written;
    return pagedInOrder(before, args, findings, (finding) => placed(finding, before.language));
  }
}

@Resolver()
export class ImportMutation {
  @Mutation(
    () => ImportPayload,
    about('Creates and updates users from a spreadsheet, in one change. Each row passes every guard.'),
  )
  async usersImport(
    @Ctx() context: SignedIn,
    @Arg('input', () => UsersImportInput, about('The file, and how to read it.')) input: UsersImportInput,
    @Args(() => ChangeArgs) args: ChangeArgs,
  ): Promise<ImportPayload> {
    const { file, mode, skipInvalid, clearEmpty, replaceMemberships, mappings, dateOrder, sheet } = input;
    // Node would skip what is not base64, and read the rest as something.
    if (/[^\w+/=\s-]/.test(file)) throw new VarcoError('BAD_USER_INPUT', say('sheet.notEncoded'));
    const options = {
      mode,
      skipInvalid,
      clearEmpty,
      replaceMemberships,
      mappings: mappings ?? [],
      dateOrder: dateOrder ?? undefined,
      sheet: sheet ?? undefined,
    };
    const report = await context.varco.importer.run(Buffer.from(file, 'base64'), options, requestOf(context, args));
    return new ImportPayload(writtenOf(context, report.result), report, args.dryRun);
  }
}
