import { Group, TextInput } from '@mantine/core';
import type { HolderType, LinkFragment } from '../generated/operations';
import { formatTime, t } from '../language/language';
import { Link, urlOf } from '../shell/navigation';
import { useCaller } from '../shell/session';
import { daysOf, editedOf, useFields } from '../ui/form';
import { RuleText } from '../ui/impact';
import type { PlacedRefusals } from '../ui/refusals';
import { Tag } from '../ui/states';

export type Limits = Pick<LinkFragment, 'rule' | 'validFrom' | 'validUntil' | 'valid'>;
export const LIMIT_FIELDS = ['rule', 'validFrom', 'validUntil'];
export const VIEW_OF = { USER: 'users', GROUP: 'groups', PROFILE: 'profiles' } as const;

export function HolderLink({
  holder: { holderType, key, name },
}: {
  holder: { holderType: HolderType; key: string; name: string | null };
}) {
  const text = name ? `${name} (${key})` : key;
  return useCaller().can(`${VIEW_OF[holderType]}.read`) ? (
    <Link to={urlOf(VIEW_OF[holderType], { key })}>{text}</Link>
  ) : (
    text
  );
}

export const LIMIT_COLUMNS = {
  rule: ({ rule }: Limits) => <RuleText text={rule?.text} />,
  validity: ({ validFrom, validUntil, valid }: Limits) => (
    <>
      {(validFrom ?? validUntil) ? `${formatTime(validFrom)} → ${formatTime(validUntil)}` : t('always')}{' '}
      {!valid && <Tag tone="caution">{t('notValidNow')}</Tag>}
    </>
  ),
};

export function useLimits(stored?: Limits) {
  const initial = { rule: stored?.rule?.text ?? '', ...daysOf(stored) };
  const { values, bind } = useFields(initial);
  return { bind, edited: editedOf(values, initial) };
}

type Bind = (key: 'validFrom' | 'validUntil') => { value: string; onChange: (given: unknown) => void };

export const ValidityFields = ({ bind, refusals }: { bind: Bind; refusals: PlacedRefusals }) => (
  <Group grow align="flex-start">
    {(['validFrom', 'validUntil'] as const).map((key) => (
      <TextInput key={key} type="date" label={t(key)} error={refusals.errorAt(key)} {...bind(key)} />
    ))}
  </Group>
);
