import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useRef, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { DraftAttachments, DraftStatus, useDraft, type Draft } from '@client/features/drafts';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { LeftoverNotice } from '../types/form/LeftoverNotice';
import { RequestForm } from '../types/form/RequestForm';
import { type TypedRequest } from '../types/form/requestValues';
import { filingActions, selectFiling, type Submission, type WithFiling } from './slice';
import { useText } from './texts';

interface FilingFormProps {
  draftKey: string;
  definition: TypeDefinition;
  prefill?: Draft;
  submitLabel: string;
  toSubmission: (request: TypedRequest) => Submission;
}

/** A request's form with its draft and attachments. Submitting waits for pending uploads. */
export function FilingForm(props: FilingFormProps): ReactNode {
  const { draftKey, definition, prefill, submitLabel, toSubmission } = props;
  const t = useText();
  const dispatch = useDispatch();
  const submitButton = useRef<HTMLButtonElement>(null);
  const draft = useDraft(draftKey, prefill);
  const filing = useSelector((state: WithFiling) => selectFiling(state, draftKey));
  const isEditing = filing.status === 'editing';
  const isWaiting = filing.status === 'waitingForAttachments';

  function keepEditing(): void {
    dispatch(filingActions.calledOff({ draftKey }));
    submitButton.current?.focus();
  }

  return (
    <RequestForm
      definition={definition}
      values={draft.values}
      error={isEditing ? filing.failure : undefined}
      readOnly={!isEditing}
      extra={
        <>
          <LeftoverNotice definition={definition} values={draft.values} />
          <DraftAttachments draftKey={draftKey} readOnly={filing.status === 'sending'} />
        </>
      }
      onChange={draft.edit}
      onSubmit={(request) =>
        dispatch(filingActions.submitted({ draftKey, ...toSubmission(request) }))
      }
    >
      <SubmitButton ref={submitButton} isBusy={!isEditing}>
        {submitLabel}
      </SubmitButton>
      {isWaiting && <Button onClick={keepEditing}>{t('keepEditing')}</Button>}

      {/* Always rendered: a live region that is mounted with its text is not announced. */}
      <Typography role="status" variant="body2" color="textSecondary">
        {isWaiting && t('waitingForAttachments')}
      </Typography>

      {isEditing && <DraftStatus draftKey={draftKey} />}
    </RequestForm>
  );
}
