import { Box } from '@mantine/core';
import { useState } from 'react';
import { t } from '../../language/language';
import { useCaller } from '../../shell/session';
import { PasswordForm } from '../../shell/sign-in';
import { Panel, Sections } from '../../ui/layout';
import { Note } from '../../ui/states';
import { Permissions } from './permissions';

export function MyPermissions() {
  const { login, source } = useCaller();
  const [changed, setChanged] = useState(false);
  const password = changed ? (
    <Note tone="good">{t('passwordChanged')}</Note>
  ) : (
    <Box maw={400}>
      <PasswordForm onChanged={() => setChanged(true)} />
    </Box>
  );
  return (
    <Panel>
      <Sections
        sections={{ effectivePermissions: <Permissions user={login} />, password: source === 'LOCAL' && password }}
      />
    </Panel>
  );
}
