import {
  IconAdjustments,
  IconBraces,
  IconChartBar,
  IconFileImport,
  IconHistory,
  IconId,
  IconKey,
  IconPlugConnected,
  IconRefresh,
  IconSitemap,
  IconStack2,
  IconUser,
  IconUsersGroup,
  type Icon,
} from '@tabler/icons-react';
import { lazy, type ComponentType } from 'react';
import { Groups, Profiles } from '../functions/bundles/bundles';
import { Catalogue } from '../functions/catalogue/catalogue';
import { ChangeLog } from '../functions/changes/change-log';
import { MassContexts } from '../functions/contexts/mass-contexts';
import { DirectorySync } from '../functions/directory/sync';
import { DirectoryTest } from '../functions/directory/test';
import { ImportUsers } from '../functions/import/import-users';
import { Logins } from '../functions/logins/logins';
import { AuthenticationParameters } from '../functions/parameters/parameters';
import { MyPermissions } from '../functions/users/my-permissions';
import { Users } from '../functions/users/users';
import type { ViewName } from './navigation';
import type { GatewayRole } from './session';

export interface View {
  readonly name: ViewName;
  readonly icon: Icon;
  readonly page: ComponentType;
  readonly needs?: GatewayRole;
}

export const FUNCTIONS: readonly View[] = [
  { name: 'users', icon: IconUser, page: Users, needs: 'users.read' },
  { name: 'import', icon: IconFileImport, page: ImportUsers, needs: 'import.run' },
  { name: 'sync', icon: IconRefresh, page: DirectorySync, needs: 'directory.sync' },
  { name: 'groups', icon: IconUsersGroup, page: Groups, needs: 'groups.read' },
  { name: 'profiles', icon: IconId, page: Profiles, needs: 'profiles.read' },
  { name: 'contexts', icon: IconStack2, page: MassContexts, needs: 'contexts.assign' },
  { name: 'functions', icon: IconSitemap, page: Catalogue, needs: 'catalog.read' },
  { name: 'logins', icon: IconChartBar, page: Logins, needs: 'logins.read' },
  { name: 'parameters', icon: IconAdjustments, page: AuthenticationParameters, needs: 'settings.read' },
  { name: 'ldap-test', icon: IconPlugConnected, page: DirectoryTest, needs: 'directory.test' },
];

export const EXTRAS: readonly View[] = [
  { name: 'changes', icon: IconHistory, page: ChangeLog, needs: 'changes.read' },
  { name: 'me', icon: IconKey, page: MyPermissions },
  { name: 'graphiql', icon: IconBraces, page: lazy(() => import('../functions/explorer/explorer')) },
];
