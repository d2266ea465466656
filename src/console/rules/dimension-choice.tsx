import { NativeSelect, TextInput } from '@mantine/core';
import { t } from '../language/language';
import { labelOf, useDimensions } from './dimensions';

/** A caller who may not list the dimensions types the key. */
export function DimensionChoice(props: {
  label: string;
  value: string;
  error?: string;
  onChange: (given: unknown) => void;
}) {
  const options = useDimensions().map((dimension) => ({ value: dimension.key, label: labelOf(dimension) }));
  return options.length > 0 ? (
    <NativeSelect data={[{ value: '', label: t('wholeRule') }, ...options]} {...props} />
  ) : (
    <TextInput {...props} />
  );
}
