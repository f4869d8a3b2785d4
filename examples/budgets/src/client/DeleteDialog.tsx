import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useWrite } from 'countersign/extension/client';
import { CancelButton, ErrorCallout, TitledDialog } from 'countersign/extension/ui';
import type { ReactNode } from 'react';

import { type Budget, savedSchema } from '../contract';
import { useText } from './texts';

export function DeleteDialog({
  budget,
  onClose,
}: {
  budget: Budget;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const { write, isBusy, error } = useWrite();

  async function remove(): Promise<void> {
    const { data } = await write({
      method: 'DELETE',
      path: `/api/budgets/${budget.id}`,
      schema: savedSchema,
    });

    if (data) {
      onClose();
    }
  }

  return (
    <TitledDialog title={t('deleteBudget', { group: budget.groupName })} onClose={onClose}>
      <Stack spacing={2}>
        <Typography>{t('deleteHint')}</Typography>
        {error && <ErrorCallout error={error} />}
        <Stack direction="row" spacing={1}>
          <Button variant="contained" color="error" onClick={() => void (isBusy || remove())}>
            {t('delete')}
          </Button>
          <CancelButton onClick={onClose} />
        </Stack>
      </Stack>
    </TitledDialog>
  );
}
