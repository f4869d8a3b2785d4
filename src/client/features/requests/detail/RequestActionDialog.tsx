import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { hasPermission, selectUser } from '@client/features/session';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { type FormField, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { personField } from '../people/personField';
import type { RequestAction } from './api';
import { useText } from './texts';
import { useRequestAction } from './useRequestAction';

type TextKey = Parameters<ReturnType<typeof useText>>[0];

type Route = Exclude<RequestAction['route'], 'decisions' | 'comments'>;

interface Wording {
  title: TextKey;
  draft: TextKey;
  submit: TextKey;
  explanation?: TextKey;
  /** The label of the person to choose. An action without one ends the request. */
  person?: TextKey;
}

const wordings: Record<Route, Wording> = {
  withdrawal: {
    title: 'withdrawQuestion',
    draft: 'withdrawalDraft',
    submit: 'withdraw',
    explanation: 'withdrawExplanation',
  },
  cancellation: {
    title: 'cancelQuestion',
    draft: 'cancellationDraft',
    submit: 'cancelRequest',
    explanation: 'cancelExplanation',
  },
  reassignment: {
    title: 'reassignHeading',
    draft: 'reassignmentDraft',
    submit: 'reassign',
    person: 'assignee',
  },
  signers: {
    title: 'addSigner',
    draft: 'signerDraft',
    submit: 'addSigner',
    explanation: 'addSignerExplanation',
    person: 'signer',
  },
};

interface RequestActionDialogProps {
  route: Route;
  request: RequestDetail;
  onClose: () => void;
}

/** Asks for the reason of an action, and for its person if it has one. */
export function RequestActionDialog({
  route,
  request,
  onClose,
}: RequestActionDialogProps): ReactNode {
  const t = useText();
  const { id, number, version, steps, waitingFor } = request;
  const { title, explanation, person, ...wording } = wordings[route];
  const draft = useDraft(`${route}:${id}`, {
    title: t(wording.draft, { number }),
    path: `/requests/${id}`,
  });
  const { act, isBusy, error } = useRequestAction(id);
  const isOverseer = hasPermission(useSelector(selectUser), ['requests.oversee']);
  const canChoosePlace =
    route === 'reassignment' && isOverseer && steps.some(({ missing }) => missing > 1);

  const place: FormField = {
    name: 'fromUserId',
    kind: 'choice',
    label: t('inPlaceOf'),
    options: waitingFor.people.map((each) => ({ value: each.id, label: each.name })),
  };
  const fields: FormField[] = [
    ...(person
      ? [
          personField({
            name: 'userId',
            label: t(person),
            required: true,
            canDecide: true,
            autoFocus: true,
          }),
        ]
      : []),
    ...(canChoosePlace ? [place] : []),
    { name: 'comment', kind: 'longText', label: t('reason'), required: route === 'cancellation' },
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const body = { version, comment: textOf(values.comment) };
    const people = {
      userId: textOf(values.userId),
      fromUserId: textOf(values.fromUserId) || undefined,
    };
    const result = await act(
      route === 'signers' || route === 'reassignment'
        ? { route, body: { ...body, ...people } }
        : { route, body },
    );

    if (!result.error) {
      onClose();
    }

    return !result.error;
  }

  return (
    <TitledDialog title={t(title)} onClose={onClose}>
      {explanation && <Typography color="textSecondary">{t(explanation)}</Typography>}
      <Form fields={fields} state={draft} error={error} onSubmit={submit}>
        <SubmitButton color={person ? 'primary' : 'error'} isBusy={isBusy}>
          {t(wording.submit)}
        </SubmitButton>
        {route === 'cancellation' ? (
          <Button onClick={onClose}>{t('keepRequest')}</Button>
        ) : (
          <CancelButton onClick={onClose} />
        )}
      </Form>
    </TitledDialog>
  );
}
