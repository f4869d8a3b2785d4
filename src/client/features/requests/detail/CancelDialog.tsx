import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { useDraft } from '@client/features/drafts';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { type FormField, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { useText } from './texts';
import { useRequestAction } from './useRequestAction';

export function CancelDialog({
  request,
  onClose,
}: {
  request: RequestDetail;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const { id, number, version } = request;
  const draft = useDraft(`cancellation:${id}`, {
    title: t('cancellationDraft', { number }),
    path: `/requests/${id}`,
  });
  const { act, isBusy, error } = useRequestAction(id);
  const fields: FormField[] = [
    { name: 'comment', kind: 'longText', label: t('reason'), required: true },
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const succeeded = await act({
      route: 'cancellation',
      body: { version, comment: textOf(values.comment) },
    });

    if (succeeded) {
      onClose();
    }

    return succeeded;
  }

  return (
    <TitledDialog title={t('cancelQuestion')} onClose={onClose}>
      <Typography color="textSecondary">{t('cancelExplanation')}</Typography>
      <Form fields={fields} state={draft} error={error} onSubmit={submit}>
        <SubmitButton color="error" isBusy={isBusy}>
          {t('cancelRequest')}
        </SubmitButton>
        <Button onClick={onClose}>{t('keepRequest')}</Button>
      </Form>
    </TitledDialog>
  );
}
