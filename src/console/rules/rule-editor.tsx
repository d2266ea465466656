import { Button, Code, Group, Stack, Text, Textarea } from '@mantine/core';
import { useState } from 'react';
import type { DimensionFragment } from '../generated/operations';
import { t } from '../language/language';
import type { PlacedRefusals } from '../ui/refusals';
import { Builder } from './builder';
import { useDimensions } from './dimensions';
import { junctionOf, NO_RULE, printTerm, type Junction } from './terms';

interface Props {
  value: string;
  onChange: (text: string) => void;
  /** The stored rule's tree, for the builder to start from. */
  tree?: unknown;
  /** Those that the rule may compare. All if omitted. */
  dimensions?: readonly DimensionFragment[];
  refusals: PlacedRefusals;
}

/** The builder writes the text. Once the text is edited by hand, it alone counts. */
export function RuleEditor({ value, onChange, tree, dimensions, refusals }: Props) {
  const known = useDimensions();
  const offered = dimensions ?? known;
  const [built, setBuilt] = useState({ term: tree ? junctionOf(tree) : NO_RULE, text: value });
  const position = refusals.positionAt('rule');
  function build(term: Junction) {
    const text = printTerm(term, known);
    setBuilt({ term, text });
    onChange(text);
  }
  const builder =
    built.text === value || value === '' ? (
      <Builder term={value === '' ? NO_RULE : built.term} dimensions={offered} onChange={build} />
    ) : (
      <Group gap="xs">
        <Text size="sm" c="dimmed">
          {t('editedAsText')}
        </Text>
        <Button size="compact-sm" variant="subtle" onClick={() => onChange(built.text)}>
          {t('backToBuilder')}
        </Button>
      </Group>
    );
  return (
    <Stack gap="xs">
      <Textarea
        label={t('rule')}
        description={t('ruleHint')}
        rows={2}
        spellCheck={false}
        styles={{ input: { fontFamily: 'monospace' } }}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        error={refusals.errorAt('rule')}
      />
      {position !== undefined && (
        <Code block>
          {value.slice(0, position)}
          <mark>{/^\S+/.exec(value.slice(position))?.[0] ?? ' '}</mark>
          {value.slice(position).replace(/^\S+/, '')}
        </Code>
      )}
      {offered.length > 0 && builder}
    </Stack>
  );
}
