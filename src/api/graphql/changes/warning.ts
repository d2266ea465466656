import { Field, ObjectType } from 'type-graphql';
import type { Warning } from '../../../core/model/warnings';
import { inWords, type Language } from '../../../core/text/wording';
import { about } from '../kit/fields';
import { InFile } from './in-file';

@ObjectType('Warning', { simpleResolvers: true, description: 'Something in a change that is probably a mistake.' })
export class WarningView extends InFile {
  @Field(
    () => String,
    about(
      'For programs: UNLIMITED_ROLE, NEVER_APPLIES, UNLISTED_VALUE, DENIAL_WITHOUT_EFFECT, LOOKALIKE or LIST_LEFT_OUT.',
    ),
  )
  readonly code: string;

  @Field(() => String, about('For people.'))
  readonly message: string;

  @Field(() => [String], about('The first argument that it concerns, such as `["links", "0"]`.'))
  readonly path: string[];

  constructor({ code, message, path, ...place }: Warning, language: Language) {
    super(place);
    [this.code, this.message, this.path] = [code, inWords(message, language), path.map(String)];
  }
}
