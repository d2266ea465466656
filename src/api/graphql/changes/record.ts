import { Ctx, Field, ObjectType } from 'type-graphql';
import { actionOf, recordOf, type Action, type RecordChange } from '../../../core/model/changes';
import type { Entity } from '../../../core/model/records';
import { inWords } from '../../../core/text/wording';
import { nameOf, type Sides } from '../../../read/naming';
import { published } from '../../../read/published';
import { connectionType } from '../kit/connection';
import { enumOf } from '../kit/enums';
import { about, optional } from '../kit/fields';
import { JsonScalar } from '../kit/scalars';
import type { RequestContext } from '../runtime/context';

export const EntityEnum = enumOf<Uppercase<Entity>>('Entity', 'The kinds of record that a policy is made of.', {
  USER: 'An account.',
  GROUP: 'A group.',
  PROFILE: 'A profile.',
  RIGHT: 'A right or a denial.',
  LINK: 'A link.',
  AREA: 'An area.',
  FUNCTION: 'A function.',
  ROLE: 'A role.',
  DIMENSION: 'A dimension.',
  VALUE: 'A listed value.',
  SETTING: 'A group of settings.',
});

const ActionEnum = enumOf<Action>('ChangeAction', 'What a change did to a record.', {
  ADDED: 'Created or restored it.',
  CHANGED: 'Altered it.',
  REMOVED: 'Deleted it.',
});

@ObjectType('ChangedRecord', about('One record before and after a change. What it refers to has its latest key.'))
export class ChangedRecordView {
  constructor(
    private readonly change: RecordChange,
    private readonly sides: Sides,
  ) {}

  @Field(() => EntityEnum, about('What kind of record it is.'))
  get entity(): string {
    return recordOf(this.change).entity.toUpperCase();
  }

  @Field(() => ActionEnum, about('What happened to it.'))
  get action(): Action {
    return actionOf(this.change);
  }

  @Field(() => String, about('The record in words, such as `the link from user "ada" to group "heads"`.'))
  text(@Ctx() { language }: RequestContext): string {
    return inWords(nameOf(recordOf(this.change), this.sides), language);
  }

  @Field(() => JsonScalar, optional('Its fields before. Null if it was added.'))
  get before(): object | null {
    return published(this.change.before, this.sides);
  }

  @Field(() => JsonScalar, optional('Its fields after. Null if it was removed.'))
  get after(): object | null {
    return published(this.change.after, this.sides);
  }
}

export const ChangedRecordConnection = connectionType('ChangedRecord', () => ChangedRecordView);
