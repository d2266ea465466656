import { Code, Group, Paper, Stack, Text } from '@mantine/core';
import { IconArrowRight, IconBan } from '@tabler/icons-react';
import { useRead } from '../../api/request';
import { WhyDocument, type StepFragment, type WhyQueryVariables } from '../../generated/operations';
import { t } from '../../language/language';
import { RuleText } from '../../ui/impact';
import { Dialog, type Closable } from '../../ui/layout';
import { Loaded, Tag, type Tone } from '../../ui/states';

const TONES = { ALLOW: 'good', CONDITIONAL: 'caution', DENY: 'bad' } as const;

const Node = ({ type, name, tone, step }: { type: string; name: string; tone: Tone; step?: StepFragment }) => (
  <div className="path-node" data-tone={tone}>
    <Text size="xs">{type}</Text>
    <b>{name}</b>
    {step?.rule && (
      <div>
        <Code>{step.rule.text}</Code>
      </div>
    )}
    {step && step.status !== 'APPLIES' && (
      <Text size="xs" fs="italic">
        {t(step.status)}
      </Text>
    )}
  </div>
);

function Step({ step, role }: { step: StepFragment; role: string }) {
  const { type, status, holder, target } = step;
  const mayApply = status === 'APPLIES' || status === 'NEEDS_CONTEXT';
  if (type === 'DENIAL')
    return (
      <li>
        <IconBan size={18} color="#a11d13" aria-hidden />
        <Node type={t('denial')} name={holder.key} tone={mayApply ? 'bad' : 'plain'} step={step} />
      </li>
    );
  return (
    <li>
      <IconArrowRight size={18} aria-hidden />
      <Node
        type={t(target?.type ?? 'role')}
        name={target?.key ?? role}
        tone={mayApply ? 'info' : 'plain'}
        step={step}
      />
    </li>
  );
}

/** Draws each path from the user to the role, with the denials on it. */
export const Why = ({ question, onClose }: Closable & { question: WhyQueryVariables }) => (
  <Dialog title={`${t('why')} ${question.role}`} onClose={onClose}>
    <Loaded query={useRead(WhyDocument, question)}>
      {({ check: { outcome, reason, scope, explanation } }) => (
        <Stack>
          <Group gap="xs">
            <Tag tone={TONES[outcome]}>{t(outcome)}</Tag>
            <Text size="sm">{t(`reason.${reason}`)}</Text>
            {outcome === 'CONDITIONAL' && <RuleText text={scope.text} />}
          </Group>
          {explanation.paths.map((path, index) => (
            <Paper key={index} withBorder p="sm">
              <Group gap="xs" mb="xs">
                <Text size="sm" fw={600}>
                  {t('path', { number: index + 1 })}
                </Text>
                <Tag tone={TONES[path.outcome]}>{t(path.outcome)}</Tag>
                {path.overcome && <Text size="sm">{t('overcome')}</Text>}
              </Group>
              <ol className="path">
                <li>
                  <Node type={t('USER')} name={question.user} tone="info" />
                </li>
                {path.steps.map((step, position) => (
                  <Step key={position} step={step} role={question.role} />
                ))}
              </ol>
            </Paper>
          ))}
        </Stack>
      )}
    </Loaded>
  </Dialog>
);
