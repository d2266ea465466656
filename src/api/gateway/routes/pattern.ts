import { quote } from '../../../core/text/quote';
import { say, type Sentence } from '../../../core/text/sentence';
import { segmentsOf, type Segment } from './segments';

/** A segment to be found as it is, or the name of a parameter. */
type Step = Segment | string;

const PARAMETER = /^:([A-Za-z_]\w*)$/;
/** The syntax of other routers, which would be taken letter by letter here, and so match nothing. */
const FOREIGN = /^:|[*?{}<>[\]()|^\s]|\$$/;

const withoutFinalSlash = <T extends Step>(steps: readonly T[]): readonly T[] => {
  const last = steps.at(-1);
  return typeof last === 'object' && last.text === '' ? steps.slice(0, -1) : steps;
};

/** A route's path, such as `/units/:unit/invoices/*`. */
export class Pattern {
  readonly names: readonly string[];
  private readonly looseSteps: readonly Step[];

  private constructor(
    private readonly steps: readonly Step[],
    private readonly takesRest: boolean,
  ) {
    this.names = steps.filter((step) => typeof step === 'string');
    this.looseSteps = withoutFinalSlash(steps);
  }

  /** The pattern, or what is wrong with it. */
  static read(text: string): Pattern | Sentence {
    const segments = segmentsOf(text);
    if (!segments) return say(text.startsWith('/') ? 'gatewayFile.doubtfulPath' : 'gatewayFile.relativePath');
    const typed = text.slice(1).split('/');
    const takesRest = typed.at(-1) === '*';
    const steps: Step[] = [];
    for (const [index, segment] of (takesRest ? segments.slice(0, -1) : segments).entries()) {
      const raw = typed[index] ?? '';
      const name = PARAMETER.exec(raw)?.[1];
      if (name === undefined && FOREIGN.test(raw)) return say('gatewayFile.badSegment', { segment: quote(raw) });
      if (name !== undefined && steps.includes(name)) return say('gatewayFile.parameterTwice', { name: quote(name) });
      steps.push(name ?? segment);
    }
    return new Pattern(steps, takesRest);
  }

  /** The values of its parameters, if the path matches. */
  match(path: readonly Segment[]): Map<string, string> | undefined {
    if (!this.fits(this.steps, path, 'text')) return undefined;
    return new Map(this.names.map((name) => [name, path[this.steps.indexOf(name)]?.text ?? '']));
  }

  /** Whether some server would find that the path matches, whatever its letter case or final slash. */
  resembles(path: readonly Segment[]): boolean {
    return this.fits(this.looseSteps, withoutFinalSlash(path), 'loose');
  }

  /** Whether every path that the other matches resembles this one. */
  covers(other: Pattern): boolean {
    return (this.takesRest || !other.takesRest) && this.fits(this.looseSteps, other.looseSteps, 'loose');
  }

  private fits(steps: readonly Step[], path: readonly Step[], form: keyof Segment): boolean {
    if (this.takesRest ? path.length < steps.length : path.length !== steps.length) return false;
    return steps.every((step, index) => {
      const given = path[index];
      if (typeof given !== 'object') return typeof step === 'string';
      return typeof step === 'string' ? given.text !== '' : given[form] === step[form];
    });
  }
}
