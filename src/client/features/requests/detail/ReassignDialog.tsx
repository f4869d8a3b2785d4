import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { hasPermission, selectUser } from '@client/features/session';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { personField } from '../people/personField';
import { useText } from './texts';
import { useRequestAction } from './useRequestAction';

export function ReassignDialog({
  request,
  onClose,
}: {
  request: RequestDetail;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const draft = useDraft(`reassignment:${request.id}`, {
    title: t('reassignmentDraft', { number: request.number }),
    path: `/requests/${request.id}`,
  });
  const { act, isBusy, error } = useRequestAction(request.id);

  const isOverseer = hasPermission(useSelector(selectUser), ['requests.oversee']);
  const canChoosePlace = isOverseer && request.steps.some(({ missing }) => missing > 1);
  const place: FormField = {
    name: 'fromUserId',
    kind: 'choice',
    label: t('inPlaceOf'),
    options: request.waitingFor.people.map(({ id, name }) => ({ value: id, label: name })),
  };

  const fields: FormField[] = [
    personField({
      name: 'userId',
      label: t('assignee'),
      required: true,
      canDecide: true,
      autoFocus: true,
    }),
    ...(canChoosePlace ? [place] : []),
    { name: 'comment', kind: 'longText', label: t('reason') },
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const body = {
      version: request.version,
      userId: textOf(values.userId),
      fromUserId: textOf(values.fromUserId) || undefined,
      comment: textOf(values.comment),
    };

    const succeeded = await act({ route: 'reassignment', body });

    if (succeeded) {
      onClose();
    }

    return succeeded;
  }

  return (
    <TitledDialog title={t('reassignHeading')} onClose={onClose}>
      <Form
        fields={fields}
        state={draft}
        error={error}

        onSubmit={submit}
      >
        <SubmitButton isBusy={isBusy}>{t('reassign')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
