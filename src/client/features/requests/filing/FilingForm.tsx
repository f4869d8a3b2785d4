import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useRef, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { type DraftOptions, useDraft } from '@client/features/drafts';
import { DraftAttachments } from '@client/features/files';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { LeftoverNotice } from '../types/form/LeftoverNotice';
import { type TypedRequest } from '../types/form/requestFields';
import { RequestForm } from '../types/form/RequestForm';
import { filingActions, selectFiling, type Submission, type WithFiling } from './slice';
import { useText } from './texts';

interface FilingFormProps {
  draftKey: string;
  definition: TypeDefinition;
  draftOptions: DraftOptions;
  /** The request being edited. */
  requestId?: string;
  submitLabel: string;
  toSubmission: (request: TypedRequest, version: number) => Submission;
}

/** A request's form with its draft and attachments. Submitting waits for pending uploads. */
export function FilingForm(props: FilingFormProps): ReactNode {
  const { draftKey, definition, draftOptions, submitLabel, toSubmission } = props;
  const t = useText();
  const dispatch = useDispatch();
  const submitButton = useRef<HTMLButtonElement>(null);
  const draft = useDraft(draftKey, draftOptions);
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
      target={{ type: definition.key, requestId: props.requestId }}
      state={draft}
      error={isEditing ? filing.failure : undefined}
      readOnly={!isEditing}
      extra={
        <>
          <LeftoverNotice definition={definition} values={draft.values} />
          <DraftAttachments draftKey={draftKey} readOnly={filing.status === 'sending'} />
        </>
      }

      onSubmit={(request) =>
        dispatch(
          filingActions.submitted({ draftKey, ...toSubmission(request, Number(draft.version)) }),
        )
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
    </RequestForm>
  );
}
