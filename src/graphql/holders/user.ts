import { Field, ObjectType } from 'type-graphql';
import type { User } from '../../engine/holder';
import { fold } from '../../rules/domain';
import { connectionType } from '../connection';
import type { Reading } from '../context';

@ObjectType('User', { description: 'A person or a service.' })
export class UserView {
  constructor(
    readonly reading: Reading,
    private readonly user: User,
  ) {}

  static sortKey({ record }: User): string {
    return fold(record.login);
  }

  @Field(() => String, { description: 'Compared whatever its case.' })
  get login(): string {
    return this.user.record.login;
  }
}

export const UserConnection = connectionType('User', () => UserView);
