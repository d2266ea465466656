import { Field, ObjectType } from 'type-graphql';
import { printRule, ruleTree, type RuleTree } from '../rules/print';
import type { Rule } from '../rules/rule';
import { JsonScalar } from './scalars';

@ObjectType('Rule', { description: 'A condition on the context.' })
export class RuleView {
  constructor(private readonly rule: Rule) {}

  @Field(() => String, { description: 'Canonical text, which parses back to the same rule.' })
  get text(): string {
    return printRule(this.rule);
  }

  @Field(() => JsonScalar, {
    description:
      '`{all: [...]}`, `{any: [...]}`, `{not: ...}` or `{dimension, operator, values: [...]}`; a value may be ' +
      '`{user: name}`. `true` is `{all: []}` and `false` is `{any: []}`.',
  })
  get tree(): RuleTree {
    return ruleTree(this.rule);
  }
}
