import { Field, Int, ObjectType } from 'type-graphql';
import type { FilePlace } from '../../../sources/policy-file/read';
import { optional } from '../kit/fields';

@ObjectType({ simpleResolvers: true })
export abstract class InFile {
  @Field(() => String, optional("For `policyApply`, the file's name. `path` is then a path within that file."))
  readonly file: string | undefined;

  @Field(() => Int, optional('For `policyApply`, the line, from 1.'))
  readonly line: number | undefined;

  @Field(() => Int, optional('For `policyApply`, the column, from 1.'))
  readonly column: number | undefined;

  constructor(place: Partial<FilePlace>) {
    ({ file: this.file, line: this.line, column: this.column } = place);
  }
}
