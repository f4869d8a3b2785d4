import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { noticeRaised } from '@client/features/notices';
import { FailureCallout } from '@client/ui/FailureCallout';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import { Section } from '@client/ui/Section';
import type { FormValues } from '@contract/forms';
import type { RequestDetail } from '@contract/requestDetail';

import { useDecideRequestMutation } from './api';
import { useText } from './texts';

export function DecisionForm({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const draft = useDraft(`comment:${request.id}`);
  const [decide, { isLoading, isSuccess, error }] = useDecideRequestMutation();

  if (!request.can.decide) {
    return error && <FailureCallout failure={error} />;
  }

  async function submit(values: FormValues, action: string | undefined): Promise<void> {
    const { data } = await decide({
      id: request.id,
      version: request.version,
      decision: action === 'approve' ? 'approve' : 'reject',
      comment: textOf(values.comment),
    });

    if (data) {
      draft.discard();
      dispatch(noticeRaised(t('decided', { number: request.number })));
    }
  }

  const isBusy = isLoading || isSuccess;

  return (
    <Section heading={t('yourDecision')}>
      <Form
        fields={[{ name: 'comment', kind: 'longText', label: t('comment') }]}
        values={draft.values}
        failure={error}
        readOnly={isBusy}
        onChange={draft.edit}
        onSubmit={submit}
      >
        <SubmitButton value="approve" isBusy={isBusy} startIcon={<Check />}>
          {t('approve')}
        </SubmitButton>
        <SubmitButton
          value="reject"
          isBusy={isBusy}
          startIcon={<X />}
          variant="outlined"
          color="error"
        >
          {t('reject')}
        </SubmitButton>
      </Form>
    </Section>
  );
}
