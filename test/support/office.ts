import { editorOf } from './changes';
import { FACULTY } from './faculty';
import { serve } from './gateway';
import { apply } from './nodes';

/** A gateway on the faculty's policy and on `more`, with editors for its full and its delegated administrator. */
export async function office(more?, options = {}) {
  const gateway = await serve({ policy: FACULTY, ...options });
  if (more) await apply(gateway.varco, more);
  const editor = (login) => editorOf(gateway.as(login));
  const ask = gateway.as('root');
  const scope = async (user, role, context?) => {
    const query =
      'query($user: String, $role: String!, $context: Context) { check(user: $user, role: $role, context: $context) { scope { text } } }';
    return (await ask(query, { user, role, context })).check.scope.text;
  };
  return { ...gateway, ask, editor, root: editor('root'), head: editor('head'), scope };
}
