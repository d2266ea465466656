import { TextInput } from '@mantine/core';
import { CloneProfileDocument } from '../../generated/operations';
import { t } from '../../language/language';
import { useView } from '../../shell/navigation';
import { ChangeDialog } from '../../ui/change-form';
import { editedOf, useFields } from '../../ui/form';
import type { Closable } from '../../ui/layout';
import type { PlacedRefusals } from '../../ui/refusals';
import type { Bundle, Kind } from './kinds';

/** Creates a group or a profile, edits the one given, or clones a profile. */
export function LabelsDialog({
  kind,
  bundle,
  cloneOf,
  ...props
}: Closable & { kind: Kind; bundle?: Bundle; cloneOf?: string; revision?: number }) {
  const initial = { key: '', name: bundle?.name ?? '', description: bundle?.description ?? '' };
  const {
    values: { key, ...labels },
    bind,
  } = useFields(initial);
  const { filter } = useView();
  const input = editedOf(labels, initial);
  const fields = bundle ? (['name', 'description'] as const) : (['key', 'name', 'description'] as const);
  const children = ({ errorAt }: PlacedRefusals) =>
    fields.map((field) => (
      <TextInput key={field} required={field === 'key'} label={t(field)} error={errorAt(field)} {...bind(field)} />
    ));
  const shared = { ...props, fields, children };
  const onApplied = () => filter({ key, tab: undefined });
  if (bundle)
    return (
      <ChangeDialog
        title={`${t('edit')} ${bundle.key}`}
        operation={kind.update}
        variables={{ key: bundle.key, input }}
        {...shared}
      />
    );
  if (cloneOf)
    return (
      <ChangeDialog
        title={`${t('clone')} ${cloneOf}`}
        operation={CloneProfileDocument}
        variables={{ key: cloneOf, input: { key, ...input } }}
        onApplied={onApplied}
        {...shared}
      />
    );
  return (
    <ChangeDialog
      title={t(`new.${kind.type}`)}
      operation={kind.create}
      variables={{ input: { key, ...input } }}
      onApplied={onApplied}
      {...shared}
    />
  );
}
