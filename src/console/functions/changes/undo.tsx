import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import { RevertDocument } from '../../generated/operations';
import { t } from '../../language/language';
import { useCaller } from '../../shell/session';
import { ChangeDialog } from '../../ui/change-form';
import { useDialog, type Closable } from '../../ui/layout';
import { Note } from '../../ui/states';

export const UndoDialog = ({ revision, ...props }: Closable & { revision: number; onApplied?: () => void }) => (
  <ChangeDialog
    title={t('undoRevision', { revision })}
    operation={RevertDocument}
    variables={{ revision }}
    {...props}
  />
);

/** Says that a change was made, and offers to undo it. */
export function Applied({ revision }: { revision: number }) {
  const { dialog, open } = useDialog();
  const [undone, setUndone] = useState(false);
  const mayUndo = useCaller().can('changes.read') && !undone;
  return (
    <Note tone={undone ? 'plain' : 'good'}>
      <Group justify="space-between">
        {t(undone ? 'undone' : 'appliedAs', { revision })}
        {mayUndo && (
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              open((closable) => <UndoDialog revision={revision} onApplied={() => setUndone(true)} {...closable} />)
            }
          >
            {t('undo')}
          </Button>
        )}
      </Group>
      {dialog}
    </Note>
  );
}
