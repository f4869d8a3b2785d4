import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { type FormField, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { personField } from '../people/personField';
import { useText } from './texts';
import { useRequestAction } from './useRequestAction';

export function AddSignerDialog({
  request,
  onClose,
}: {
  request: RequestDetail;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const { id, number, version } = request;
  const draft = useDraft(`signers:${id}`, {
    title: t('signerDraft', { number }),
    path: `/requests/${id}`,
  });
  const { act, isBusy, error } = useRequestAction(id);
  const fields: FormField[] = [
    personField({
      name: 'userId',
      label: t('signer'),
      required: true,
      canDecide: true,
      autoFocus: true,
    }),
    { name: 'comment', kind: 'longText', label: t('reason') },
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const succeeded = await act({
      route: 'signers',
      body: { version, userId: textOf(values.userId), comment: textOf(values.comment) },
    });

    if (succeeded) {
      onClose();
    }

    return succeeded;
  }

  return (
    <TitledDialog title={t('addSigner')} onClose={onClose}>
      <Typography color="textSecondary">{t('addSignerExplanation')}</Typography>
      <Form fields={fields} state={draft} error={error} onSubmit={submit}>
        <SubmitButton isBusy={isBusy}>{t('addSigner')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
