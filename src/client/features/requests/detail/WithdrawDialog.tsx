import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { useText } from './texts';
import { useRequestAction } from './useRequestAction';

export function WithdrawDialog({
  request,
  onClose,
}: {
  request: RequestDetail;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const draft = useDraft(`withdrawal:${request.id}`, {
    title: t('withdrawalDraft', { number: request.number }),
    path: `/requests/${request.id}`,
  });
  const { act, isBusy, error } = useRequestAction(request.id);

  async function submit(values: FormValues): Promise<boolean> {
    const body = { version: request.version, comment: textOf(values.comment) };
    const succeeded = await act({ route: 'withdrawal', body });

    if (succeeded) {
      onClose();
    }

    return succeeded;
  }

  return (
    <TitledDialog title={t('withdrawQuestion')} onClose={onClose}>
      <Typography color="textSecondary">{t('withdrawExplanation')}</Typography>
      <Form
        fields={[{ name: 'comment', kind: 'longText', label: t('reason') }]}
        state={draft}
        error={error}

        onSubmit={submit}
      >
        <SubmitButton color="error" isBusy={isBusy}>
          {t('withdraw')}
        </SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
