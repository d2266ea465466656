import { useRead } from '../../api/request';
import { CoverDocument, UserDocument, type AccountFragment } from '../../generated/operations';
import { HolderPage, HolderTitle } from '../../holders/holder-page';
import { Links } from '../../holders/links';
import { Rights } from '../../holders/rights';
import { t } from '../../language/language';
import { useCaller } from '../../shell/session';
import { Sections } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/states';
import { Changes } from '../changes/change-log';
import { Account, Standing } from './account';
import { Credentials } from './credentials';
import { Permissions } from './permissions';

function UserSections({ user, revision }: { user: AccountFragment; revision: number }) {
  const { login } = user;
  const caller = useCaller();
  const holder = { type: 'USER', key: login } as const;
  // The roles that concern a user are decided on that user's attributes.
  const cover = useRead(CoverDocument, { context: user.attributes }, { keepPrevious: true });
  return (
    <Loaded query={cover}>
      {({ manage: { allowed: editable }, credentials, ask }) => (
        <Sections
          sections={{
            account: <Account user={user} revision={revision} editable={editable} />,
            groups: <Links relation="userGroups" of={login} editable={editable} />,
            profiles: <Links relation="userProfiles" of={login} editable={editable} />,
            rights: <Rights holder={holder} effect="ALLOW" editable={editable} />,
            denials: <Rights holder={holder} effect="DENY" editable={editable} />,
            effectivePermissions: ask.allowed && <Permissions user={login} />,
            credentials: credentials.allowed && <Credentials user={user} />,
            history: caller.can('changes.read') && <Changes where={{ entity: 'USER', key: login }} />,
          }}
        />
      )}
    </Loaded>
  );
}

export const UserPage = ({ login }: { login: string }) => (
  <HolderPage>
    <Loaded query={useRead(UserDocument, { login })}>
      {({ user, revision }) =>
        user ? (
          <>
            <HolderTitle title={user.name ?? user.login}>
              <Standing user={user} />
            </HolderTitle>
            <UserSections user={user} revision={revision} />
          </>
        ) : (
          <Empty>{t('notFound')}</Empty>
        )
      }
    </Loaded>
  </HolderPage>
);
