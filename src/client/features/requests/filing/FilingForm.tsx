import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useRef, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { DraftAttachments } from '@client/features/files';
import { useForm } from '@client/features/outbox';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';

import { useListRequestTypesQuery } from '../types/api';
import { LeftoverNotice } from '../types/form/LeftoverNotice';
import { RequestForm } from '../types/form/RequestForm';
import type { FilingDefinition } from './forms';
import { filingActions, selectFiling, type WithFiling } from './slice';
import { useText } from './texts';

interface FilingFormProps {
  /** Gets the requester's groups, which conditions can read. */
  define: (groupIds: string[]) => FilingDefinition;
  submitLabel: string;
}

/** A request's form with its draft and attachments. Submitting waits for pending uploads. */
export function FilingForm({ define, submitLabel }: FilingFormProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const submitButton = useRef<HTMLButtonElement>(null);
  const types = useListRequestTypesQuery(undefined, { refetchOnMountOrArgChange: false }).data;
  const form = define(types?.caller?.groupIds ?? []);
  const { key: draftKey, definition, requestId } = form;
  const { state, error } = useForm(form);
  const filing = useSelector((state: WithFiling) => selectFiling(state, draftKey));
  const isEditing = filing.status === 'editing';
  const filingError = isEditing ? filing.failure : undefined;
  const isWaiting = filing.status === 'waitingForAttachments';

  function keepEditing(): void {
    dispatch(filingActions.calledOff({ draftKey }));
    submitButton.current?.focus();
  }

  return (
    <RequestForm
      definition={definition}
      target={{ type: definition.key, requestId }}
      state={state}
      error={error?.code === 'conflict' ? error : filingError}
      readOnly={!isEditing}
      extra={
        <>
          <LeftoverNotice definition={definition} values={state.values} />
          <DraftAttachments draftKey={draftKey} readOnly={filing.status === 'sending'} />
        </>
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
