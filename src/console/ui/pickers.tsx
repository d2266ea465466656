import { Autocomplete, TagsInput, Text, type ComboboxStringItem } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { useRead } from '../api/request';
import {
  SuggestAreasDocument,
  SuggestFunctionsDocument,
  SuggestGroupsDocument,
  SuggestProfilesDocument,
  SuggestRolesDocument,
  SuggestUsersDocument,
  ValuesDocument,
} from '../generated/operations';
import { useCaller } from '../shell/session';

const LISTS = {
  USER: [SuggestUsersDocument, 'users.read'],
  GROUP: [SuggestGroupsDocument, 'groups.read'],
  PROFILE: [SuggestProfilesDocument, 'profiles.read'],
  role: [SuggestRolesDocument, 'catalog.read'],
  function: [SuggestFunctionsDocument, 'catalog.read'],
  area: [SuggestAreasDocument, 'catalog.read'],
} as const;

/** A kind of thing, or the listed values of a dimension. */
type Source = keyof typeof LISTS | { dimension: string };

interface Choice {
  key: string;
  name: string | null;
  parent?: { key: string; name: string | null } | null;
}

/** Each value below its parent. One whose parent the search left out starts a branch. */
function asTree(choices: readonly Choice[]) {
  const keys = new Set(choices.map(({ key }) => key));
  const branch = (choice: Choice, depth: number): (Choice & { depth: number })[] => [
    { ...choice, depth },
    ...choices.filter(({ parent }) => parent?.key === choice.key).flatMap((child) => branch(child, depth + 1)),
  ];
  return choices.filter(({ parent }) => !parent || !keys.has(parent.key)).flatMap((root) => branch(root, 0));
}

/** The server does the searching. A caller who may not list the choices can still type a key. */
function useChoices(source: Source, typed: string) {
  const [wanted, setWanted] = useState(false);
  const search = useDebouncedValue(typed, 150)[0] || null;
  const isList = typeof source === 'string';
  const [operation, role] = LISTS[isList ? source : 'role'];
  const enabled = useCaller().can(role) && wanted;
  const list = useRead(operation, { search }, { enabled: enabled && isList, keepPrevious: true });
  const values = useRead(
    ValuesDocument,
    { dimension: isList ? '' : source.dimension, search },
    { enabled: enabled && !isList, keepPrevious: true },
  );
  const choices = new Map(
    asTree((isList ? list.data?.list.nodes : values.data?.dimension?.values.nodes) ?? []).map((choice) => [
      choice.key,
      choice,
    ]),
  );
  return {
    data: [...choices.keys()],
    onFocus: () => setWanted(true),
    filter: <Options,>({ options }: { options: Options }) => options,
    renderOption({ option }: { option: ComboboxStringItem }) {
      const { name, parent, depth = 0 } = choices.get(option.value) ?? {};
      const above = depth === 0 && parent ? `${parent.name ?? parent.key} › ` : '';
      return (
        <Text size="sm" pl={depth * 16}>
          {above}
          {name ?? option.value}{' '}
          {name && (
            <Text span size="xs" c="dimmed">
              {option.value}
            </Text>
          )}
        </Text>
      );
    },
    comboboxProps: { width: 340, position: 'bottom-start' } as const,
  };
}

interface Props<Value> {
  source: Source;
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  error?: string;
  required?: boolean;
  flex?: number;
}

export const Picker = ({ source, ...props }: Props<string>) => (
  <Autocomplete {...useChoices(source, props.value)} {...props} />
);

export function MultiPicker({ source, onChange, ...props }: Props<string[]>) {
  const [typed, setTyped] = useState('');
  return (
    <TagsInput
      {...useChoices(source, typed)}
      splitChars={[]}
      searchValue={typed}
      onSearchChange={setTyped}
      onChange={onChange}
      {...props}
    />
  );
}

/** Reports a choice only once it is made, since half a key would be refused as a filter. */
export function FilterPicker({ source, value, onChange, ...props }: Props<string>) {
  const [typed, setTyped] = useState<string>();
  function settle(text = value) {
    setTyped(undefined);
    if (text !== value) onChange(text);
  }
  return (
    <Autocomplete
      {...useChoices(source, typed ?? '')}
      {...props}
      value={typed ?? value}
      onChange={(text) => (text ? setTyped(text) : settle(''))}
      onOptionSubmit={settle}
      onBlur={() => settle(typed)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter' && !currentTarget.getAttribute('aria-activedescendant')) settle(typed);
      }}
    />
  );
}
