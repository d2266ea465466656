import { Button, Checkbox, CloseButton, Group, NativeSelect, Paper, Stack } from '@mantine/core';
import type { DimensionFragment } from '../generated/operations';
import { t } from '../language/language';
import { MultiPicker, Picker } from '../ui/pickers';
import { ContextFields, labelOf } from './dimensions';
import { OPERATORS, takesList, type Condition, type Junction, type Operator, type Term } from './terms';

interface Props<Shape> {
  term: Shape;
  dimensions: readonly DimensionFragment[];
  onChange: (term: Shape) => void;
}

const conditionOn = ({ key, type }: DimensionFragment): Condition => ({
  negated: false,
  dimension: key,
  operator: OPERATORS[type][0],
  values: [],
});

function ValueField({ term, dimensions, onChange }: Props<Condition>) {
  const dimension = dimensions.find(({ key }) => key === term.dimension);
  const [value = ''] = term.values;
  const setValues = (values: string[]) => onChange({ ...term, values });
  const shared = { flex: 1, label: t('value'), source: { dimension: term.dimension } };
  if (takesList(term.operator)) return <MultiPicker {...shared} value={term.values} onChange={setValues} />;
  if (!dimension || ['TREE', 'STRING'].includes(dimension.type) || value.startsWith('user.'))
    return <Picker {...shared} value={value} onChange={(text) => setValues([text])} />;
  return (
    <ContextFields
      dimensions={[{ ...dimension, name: t('value') }]}
      value={{ [dimension.key]: value }}
      onChange={(context) => setValues(Object.values(context))}
    />
  );
}

function ConditionRow(props: Props<Condition>) {
  const { term, dimensions, onChange } = props;
  const type = dimensions.find(({ key }) => key === term.dimension)?.type ?? 'STRING';
  const setOperator = (operator: Operator) =>
    onChange({
      ...term,
      operator,
      values: takesList(operator) ? term.values.filter(Boolean) : term.values.slice(0, 1),
    });
  return (
    <Group flex={1} gap="xs" align="flex-end">
      <NativeSelect
        label={t('dimension')}
        value={term.dimension}
        data={dimensions.map((dimension) => ({ value: dimension.key, label: labelOf(dimension) }))}
        onChange={({ target }) =>
          onChange({ ...conditionOn(dimensions[target.selectedIndex] as DimensionFragment), negated: term.negated })
        }
      />
      <NativeSelect
        label={t('operator')}
        value={term.operator}
        data={OPERATORS[type].map((value) => ({ value, label: takesList(value) ? t(value) : value }))}
        onChange={({ target }) => setOperator(target.value as Operator)}
      />
      <ValueField {...props} />
    </Group>
  );
}

export function Builder({ term, dimensions, onChange }: Props<Junction>) {
  const setTerms = (terms: Term[]) => onChange({ ...term, terms });
  const first = dimensions.find(({ type }) => type === 'TREE') ?? dimensions[0];
  return (
    <Paper withBorder p="xs" flex={1}>
      <Stack gap="xs">
        {term.terms.length > 1 && (
          <NativeSelect
            w={260}
            size="xs"
            aria-label={t('join')}
            value={term.join}
            data={[
              { value: 'and', label: t('allOf') },
              { value: 'or', label: t('anyOf') },
            ]}
            onChange={({ target }) => onChange({ ...term, join: target.value as Junction['join'] })}
          />
        )}
        {term.terms.map((inner, index) => {
          const replace = (changed: Term) => setTerms(term.terms.with(index, changed));
          return (
            <Group key={index} gap="xs" align="flex-end" wrap="nowrap">
              <Checkbox
                mb={8}
                label={t('not')}
                checked={inner.negated}
                onChange={({ target }) => replace({ ...inner, negated: target.checked })}
              />
              {'terms' in inner ? (
                <Builder term={inner} dimensions={dimensions} onChange={replace} />
              ) : (
                <ConditionRow term={inner} dimensions={dimensions} onChange={replace} />
              )}
              <CloseButton
                mb={4}
                aria-label={t('removeCondition')}
                onClick={() => setTerms(term.terms.toSpliced(index, 1))}
              />
            </Group>
          );
        })}
        {first && (
          <Group gap="xs">
            <Button size="xs" variant="light" onClick={() => setTerms([...term.terms, conditionOn(first)])}>
              {t('addCondition')}
            </Button>
            <Button
              size="xs"
              variant="subtle"
              onClick={() =>
                setTerms([
                  ...term.terms,
                  { negated: false, join: term.join === 'and' ? 'or' : 'and', terms: [conditionOn(first)] },
                ])
              }
            >
              {t('addBrackets')}
            </Button>
          </Group>
        )}
      </Stack>
    </Paper>
  );
}
