import { exported, placedMessagesOf } from '../policy/campus';
import { apply, openNode } from '../support/nodes';

let varco;
beforeEach(async () => (varco = await openNode()));

test.each([
  ['a Markdown fence', '```yaml\nusers: [ada]\n```', /Line 1 has a Markdown fence/],
  ['a comment before JSON', '// exported\n{\n  "users": []\n}', /Line 1 has a comment with slashes/],
  ['a comment inside JSON', '{"users": ["ada", // left\n  "bob"]}', /^1:19 This is a comment with slashes/],
  ['a no-break space after a section', 'version:\u00a01\n\nusers: [ada]', /Line 1 has a no-break space/],
  ['a no-break space after a field', 'users:\n  - login:\u00a0ada', /^2:5 This has a no-break space/],
  [
    'no-break spaces as indentation',
    'users:\n  - login: ada\n\u00a0\u00a0\u00a0\u00a0name: Ada',
    /^3:1 .*no-break space/,
  ],
  ['a tab as indentation', 'users:\n\t- ada', /^2:1 .*tab characters/],
])('%s is refused by name', async (_, policy, message) => {
  expect(await placedMessagesOf(varco, policy)).toContainEqual(expect.stringMatching(message));
});

test('slashes and no-break spaces are ordinary characters inside a key or a name', async () => {
  await apply(varco, 'groups:\n  - key: //example.org/staff\n    name: All\u00a0staff');
  expect((await exported(varco)).groups).toEqual([{ key: '//example.org/staff', name: 'All\u00a0staff' }]);
});
