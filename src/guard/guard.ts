import { visit, type GraphQLSchema, type OperationDefinitionNode } from 'graphql';
import { Passage } from './passage';
import type { Placement, Values } from './placement';
import { Plan, type Source } from './plan';
import type { Entry } from './rules/entries';
import { Rulebook } from './rules/rulebook';
import { Variant } from './variant';

/** Nodes of plans that are kept. Past it all are dropped, and those in use are soon made again. */
const MOST_KEPT = 200_000;

interface Known {
  readonly prefix: string;
  /** The variables of `@skip` and `@include`. */
  readonly conditions: readonly string[];
  readonly variants: Map<string, Variant>;
}

/** Guards the operations of one schema, wherever that runs. */
export class Guard {
  private readonly rulebook: Rulebook;
  private known = new WeakMap<OperationDefinitionNode, Known>();
  private kept = 0;

  /** Throws FaultyEntries. */
  constructor(
    readonly schema: GraphQLSchema,
    ...sources: (readonly Entry[])[]
  ) {
    this.rulebook = new Rulebook(schema, sources);
  }

  /** Judges all that can be judged before the service is asked. The variables have been coerced. */
  begin(source: Source, variables: Values, placement: Placement): Promise<Passage> {
    const known = this.known.get(source.operation) ?? read(source);
    this.known.set(source.operation, known);
    // Another operation's fragment may have a condition that bears the name of any variable of this one.
    const truths = known.conditions.map((name) => (typeof variables[name] === 'boolean' ? variables[name] : null));
    const key = truths.join();
    let variant = known.variants.get(key);
    if (!variant) {
      const conditions = Object.fromEntries(known.conditions.map((name, index) => [name, truths[index]]));
      variant = new Variant(new Plan(this.rulebook, source, conditions, known.prefix, this.noteGrowth));
      known.variants.set(key, variant);
    }
    return Passage.begin(variant, variables, placement);
  }

  private readonly noteGrowth = (size: number): void => {
    if ((this.kept += size) > MOST_KEPT) [this.known, this.kept] = [new WeakMap(), 0];
  };
}

function read({ operation, fragments }: Source): Known {
  const conditions = new Set<string>();
  const taken = new Set<string | undefined>();
  for (const definition of [operation, ...Object.values(fragments)]) {
    if (!definition) continue;
    visit(definition, {
      Name: ({ value }) => void taken.add(/^_varco\d+_/.exec(value)?.[0]),
      Directive: (directive) => {
        if (['skip', 'include'].includes(directive.name.value))
          visit(directive, { Variable: ({ name }) => void conditions.add(name.value) });
      },
    });
  }
  let number = 0;
  while (taken.has(`_varco${number}_`)) number++;
  return { prefix: `_varco${number}_`, conditions: [...conditions], variants: new Map() };
}
