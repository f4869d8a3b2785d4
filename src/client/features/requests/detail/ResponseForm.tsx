import Button from '@mui/material/Button';
import { Check, Undo2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Callout } from '@client/ui/feedback/Callout';
import { flagOf, type FormField, listOf, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';
import type { ApiError } from '@contract/http/apiError';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { personField } from '../people/personField';
import { useText } from './texts';
import { useDecision } from './useDecision';
import { useReadVersion } from './useReadVersion';
import { useRequestAction } from './useRequestAction';

const DECISIONS = ['approve', 'reject', 'return'] as const;

interface ResponseFormProps {
  request: RequestDetail;
  onDecided?: () => void;
}

/** One comment box, submitted with a decision or on its own. */
export function ResponseForm({ request, onDecided }: ResponseFormProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const draft = useDraft(`comment:${request.id}`, {
    title: t('commentDraft', { number: request.number }),
    path: `/requests/${request.id}`,
  });
  const commenting = useRequestAction(request.id);
  const deciding = useDecision(request, onDecided);
  const isBusy = commenting.isBusy || deciding.isSending;
  const [isDecision, setIsDecision] = useState(true);
  const { version, isEditedSince, markAsRead } = useReadVersion(request);
  const [missingComment, setMissingComment] = useState<ApiError>();

  const mentionIds = listOf(draft.values.mentionIds);
  const isMentioning = mentionIds.length > 0 || /(^|[^\w.])@/.test(textOf(draft.values.comment));

  const fields: FormField[] = [
    {
      name: 'comment',
      kind: 'longText',
      label: t('comment'),
      hint: t('commentHint'),
      isUnmarked: true,
    },
    ...(isMentioning
      ? [
          personField({
            name: 'mentionIds',
            label: t('mention'),
            hint: t('mentionHint'),
            multiple: true,
          }),
        ]
      : []),
    ...(mentionIds.length > 0
      ? [{ name: 'share', kind: 'checkbox', label: t('share') } as const]
      : []),
  ];

  async function submit(values: FormValues, action: string | undefined): Promise<boolean> {
    const comment = textOf(values.comment);
    const decision = DECISIONS.find((each) => each === action);

    if (comment.trim() === '' && (decision === undefined || decision === 'return')) {
      setMissingComment({
        code: 'invalid_input',
        errors: [{ field: 'comment', code: 'required' }],
      });

      return false;
    }

    setMissingComment(undefined);
    setIsDecision(decision !== undefined);
    deciding.clearError();

    if (!decision) {
      const mentions = mentionIds.length > 0 && { mentionIds, share: flagOf(values.share) };

      return !(await commenting.act({ route: 'comments', body: { comment, ...mentions } })).error;
    }

    const isStored = await deciding.decide({ decision, version, comment });

    if (isStored) {
      dispatch(noticeRaised(t(`${decision}Done`, { number: request.number })));
    }

    return isStored;
  }

  const editedWarning = request.can.decide && isEditedSince && (
    <Callout
      tone="warning"
      action={
        <Button size="small" onClick={markAsRead}>
          {t('markAsRead')}
        </Button>
      }
    >
      {t('editedMeanwhile')}
    </Callout>
  );

  return (
    <Form
      fields={fields}
      state={draft}
      error={missingComment ?? (isDecision ? deciding : commenting).error}
      readOnly={isBusy}
      extra={editedWarning}

      onSubmit={submit}
    >
      {request.can.decide && (
        <>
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
          <SubmitButton
            value="return"
            isBusy={isBusy}
            startIcon={<Undo2 />}
            variant="outlined"
            color="inherit"
          >
            {t('return')}
          </SubmitButton>
        </>
      )}
      <SubmitButton isBusy={isBusy} variant="outlined" color="inherit" sx={{ ml: { sm: 'auto' } }}>
        {t('addComment')}
      </SubmitButton>
    </Form>
  );
}
