import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { DraftAttachments, DraftStatus, useDraft } from '@client/features/drafts';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import { Page } from '@client/ui/Page';
import type { FormValues } from '@contract/forms';

import { filingActions, selectFiling, type WithFiling } from './filingSlice';
import { useText } from './texts';

const draftKey = 'new-request';

const currencies = Intl.supportedValuesOf('currency').map((code) => ({ value: code, label: code }));

export default function NewRequestPage(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const draft = useDraft(draftKey);
  const filing = useSelector((state: WithFiling) => selectFiling(state, draftKey));
  const isEditing = filing.status === 'editing';

  const fields: FormField[] = [
    { name: 'title', kind: 'text', label: t('title'), required: true },
    { name: 'amount', kind: 'money', label: t('amount'), required: true, half: true },
    {
      name: 'currency',
      kind: 'choice',
      label: t('currency'),
      required: true,
      half: true,
      options: currencies,
    },
    { name: 'description', kind: 'longText', label: t('description') },
  ];

  function submit(values: FormValues): void {
    const request = {
      type: 'purchase-order' as const,
      title: textOf(values.title),
      amount: textOf(values.amount).trim(),
      currency: textOf(values.currency),
      description: textOf(values.description),
    };

    dispatch(filingActions.submitted({ draftKey, request }));
  }

  return (
    <Page heading={t('newPurchaseOrder')} narrow>
      <Form
        fields={fields}
        values={{ currency: 'USD', ...draft.values }}
        failure={isEditing ? filing.failure : undefined}
        readOnly={!isEditing}
        extra={<DraftAttachments draftKey={draftKey} readOnly={filing.status === 'sending'} />}
        onChange={draft.edit}
        onSubmit={submit}
      >
        <SubmitButton isBusy={!isEditing}>{t('submit')}</SubmitButton>

        {filing.status === 'waitingForAttachments' && (
          <>
            <Button onClick={() => dispatch(filingActions.calledOff({ draftKey }))}>
              {t('keepEditing')}
            </Button>
            <Typography role="status" variant="body2" color="textSecondary">
              {t('waitingForAttachments')}
            </Typography>
          </>
        )}

        {isEditing && <DraftStatus draftKey={draftKey} />}
      </Form>
    </Page>
  );
}
