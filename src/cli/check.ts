import { InvalidArgumentError, type Command } from 'commander';
import { dimensionNamed, readContext } from '../core/engine/context';
import { Engine } from '../core/engine/engine';
import { reasonFor, type Reason } from '../core/engine/reason';
import type { Outcome } from '../core/engine/scopes';
import { VarcoError } from '../core/model/errors';
import type { RightKind } from '../core/model/records';
import { readFlag, readValueText } from '../core/rules/domain';
import type { Sentence } from '../core/text/sentence';
import { didYouMean } from '../core/text/suggestion';
import type { Varco } from '../varco';
import { explain, explanationLines, type Explanation } from './explanation';
import { gatewayFor, urlOption, type Gateway, type RemoteFlags } from './remote';
import { print, printJson, withVarco } from './terminal';

type Assignment = [dimension: string, text: string];

interface Question {
  readonly user: string;
  readonly role: string;
  readonly kind: RightKind;
  readonly assignments: readonly Assignment[];
}

/** As GraphQL's `check` gives it. */
interface Answer {
  readonly allowed: boolean;
  readonly outcome: Outcome;
  readonly reason: Reason;
  readonly missing: readonly string[];
  readonly explanation: Explanation;
}

interface Flags extends RemoteFlags {
  readonly administer?: boolean;
  readonly json?: boolean;
}

function addAssignment(argument: string, earlier: Assignment[] = []): Assignment[] {
  const [, dimension, text] = /^([^=]+)=(.*)$/s.exec(argument) ?? [];
  if (dimension === undefined || text === undefined) throw new InvalidArgumentError('Write it as DIMENSION=VALUE.');
  if (earlier.some(([key]) => key === dimension)) throw new InvalidArgumentError('That dimension is given twice.');
  return [...earlier, [dimension, text]];
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('explain one decision; the exit status is 1 unless it is allowed')
    .argument('<login>', "the user's login")
    .argument('<role>', "the role's key")
    .argument('[context...]', 'values as DIMENSION=VALUE', addAssignment)
    .option('--administer', 'ask about the right to administer the role, not to use it')
    .option('--json', 'as JSON, in which a failure has "error" and no "allowed"')
    .addOption(urlOption())
    .action(check);
}

async function check(user: string, role: string, assignments: Assignment[] | undefined, flags: Flags): Promise<void> {
  const question: Question = {
    user,
    role,
    kind: flags.administer ? 'ADMINISTER' : 'USE',
    assignments: assignments ?? [],
  };
  const gateway = await gatewayFor(flags);
  const answer = await (gateway ? askGateway(gateway, question) : withVarco((varco) => decide(varco, question)));
  const { outcome, explanation } = answer;
  if (flags.json) printJson(answer);
  else explanationLines(outcome, explanation).forEach(print);
  process.exitCode = outcome === 'ALLOW' ? 0 : 1;
}

async function decide({ replica, clock, config: { timeZone } }: Varco, question: Question): Promise<Answer> {
  const { user, role, kind, assignments } = question;
  const { snapshot } = await replica.current();
  const typed = assignments.map(([key, text]) => [
    key,
    readValueText(text, dimensionNamed(snapshot, key).type) ?? text,
  ]);
  const context = readContext(snapshot, Object.fromEntries(typed) as object);
  const decision = new Engine(snapshot, clock()).check(user, role, kind, context);

  let hint: Sentence | undefined;
  if (decision.user === user)
    hint = didYouMean(
      user,
      snapshot.livingUsers().map(({ record }) => record.login),
    );
  else if (decision.role === role)
    hint = didYouMean(
      role,
      snapshot.roles.all().map(({ key }) => key),
    );
  const { allowed, outcome, missing } = decision;
  return { allowed, outcome, reason: reasonFor(decision), missing, explanation: explain(decision, timeZone, hint) };
}

const CHECK = `query ($user: String!, $role: String!, $kind: RightKind!, $context: Context) {
  check(user: $user, role: $role, kind: $kind, context: $context) {
    allowed outcome reason missing explanation { text paths { text } }
  }
}`;

async function askGateway(gateway: Gateway, { assignments, ...question }: Question): Promise<Answer> {
  const typed: [string, string | boolean][] = [];
  for (const [key, text] of assignments) {
    const flag = readFlag(text);
    typed.push([key, flag !== undefined && (await isBoolean(gateway, key)) ? flag : text]);
  }
  return gateway.ask(CHECK, { ...question, context: Object.fromEntries(typed) });
}

/** The gateway reads every other type from text. It is tried out, since the caller may not be able to read the catalogue. */
const isBoolean = (gateway: Gateway, dimension: string): Promise<boolean> =>
  gateway
    .ask('query ($context: Context) { effectivePermissions(context: $context) { __typename } }', {
      context: { [dimension]: true },
    })
    .then(
      () => true,
      (error: unknown) => {
        if (error instanceof VarcoError && error.code === 'BAD_USER_INPUT') return false;
        throw error;
      },
    );
