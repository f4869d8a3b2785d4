import type { ReactNode } from 'react';

import { DraftStatus, useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/CancelButton';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import { TitledDialog } from '@client/ui/TitledDialog';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { personField } from '../people';
import { useText } from './texts';
import { useAct } from './useAct';

export function ReassignDialog({
  request,
  onClose,
}: {
  request: RequestDetail;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const draft = useDraft(`reassignment:${request.id}`);
  const { act, isBusy, failure } = useAct(request.id);

  const fields: FormField[] = [
    personField({
      name: 'userId',
      label: t('assignee'),
      required: true,
      canDecide: true,
      autoFocus: true,
    }),
    { name: 'comment', kind: 'longText', label: t('reason') },
  ];

  async function submit(values: FormValues): Promise<void> {
    const body = {
      version: request.version,
      userId: textOf(values.userId),
      comment: textOf(values.comment),
    };

    if (await act({ route: 'reassignment', body })) {
      draft.discard();
      onClose();
    }
  }

  return (
    <TitledDialog title={t('reassignHeading')} onClose={onClose}>
      <Form
        fields={fields}
        values={draft.values}
        failure={failure}
        onChange={draft.edit}
        onSubmit={submit}
      >
        <SubmitButton isBusy={isBusy}>{t('reassign')}</SubmitButton>
        <CancelButton onClick={onClose} />
        <DraftStatus draftKey={draft.key} />
      </Form>
    </TitledDialog>
  );
}
