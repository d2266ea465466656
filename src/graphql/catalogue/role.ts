import { ObjectType } from 'type-graphql';
import type { RoleRecord } from '../../model/records';
import { DescribedView } from './described';

@ObjectType('Role', { description: 'One operation, such as `invoice.approve`.' })
export class RoleView extends DescribedView<RoleRecord> {}
