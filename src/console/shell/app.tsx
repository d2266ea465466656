import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { SESSION_KEY } from '../api/request';
import { useLanguage } from '../language/language';
import { Loaded } from '../ui/states';
import { CallerContext, readSession } from './session';
import { ForcedPasswordChange, SignIn } from './sign-in';
import { Workspace } from './workspace';

export function App() {
  const language = useLanguage();
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  const session = useQuery({ queryKey: SESSION_KEY, queryFn: readSession });
  const { data } = session;
  if (data === undefined) return <Loaded query={session}>{() => null}</Loaded>;
  if (data === 'signedOut') return <SignIn />;
  if (data === 'mustChangePassword') return <ForcedPasswordChange />;
  return (
    <CallerContext value={data}>
      <Workspace key={data.me.login} />
    </CallerContext>
  );
}
