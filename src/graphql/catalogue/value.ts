import { Field, ObjectType } from 'type-graphql';
import type { ValueRecord } from '../../model/records';
import { connectionType } from '../connection';
import { DescribedView } from './described';

@ObjectType('DimensionValue', { description: 'A listed value of a dimension, such as a unit.' })
export class ValueView extends DescribedView<ValueRecord> {
  @Field(() => ValueView, { nullable: true, description: 'The value above it in a tree.' })
  get parent(): ValueView | undefined {
    const { dimension, parent } = this.record;
    const record = parent === null ? undefined : this.reading.snapshot.dimensions.get(dimension)?.value(parent);
    return record && new ValueView(this.reading, record);
  }
}

export const ValueConnection = connectionType('DimensionValue', () => ValueView);
