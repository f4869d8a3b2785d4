import { Check, Undo2, X } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { useForm } from '@client/features/outbox';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Callout } from '@client/ui/feedback/Callout';
import { Form } from '@client/ui/forms/Form';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { decisionActions, selectDecisions, type WithDecisions } from '../decisions/slice';
import { requestTypesApi } from '../types/api';
import { DECISIONS, responseForm } from './forms';
import { useText } from './texts';

const looks = {
  approve: { startIcon: <Check /> },
  reject: { startIcon: <X />, variant: 'outlined', color: 'error' },
  return: { startIcon: <Undo2 />, variant: 'outlined', color: 'inherit' },
} as const;

export interface ResponseFormProps {
  request: RequestDetail;
  /** In a review, what a decision opens. */
  nextId?: string | null;
}

export function ResponseForm({ request, nextId }: ResponseFormProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { id, definition } = request;
  const { version, isEditedSince, markAsRead } = useReadVersion(request);
  const types = requestTypesApi.endpoints.listRequestTypes.useQueryState(undefined).data?.items;
  const latest = types?.find((type) => type.definition.key === definition.key)?.definition;
  const { requiresSignature = false } = latest ?? definition;
  const review = nextId === undefined ? undefined : { nextId, requiresSignature };
  const form = useForm(responseForm({ ...request, version }, review));
  const { isBusy } = form;
  const error = useSelector((state: WithDecisions) => selectDecisions(state)[id]?.error);

  // The form shows a decision's error itself, so the banner need not.
  useLayoutEffect(() => {
    if (error) {
      dispatch(decisionActions.failureSeen({ id }));
    }
  }, [dispatch, error, id]);

  const editedWarning = request.can.decide && isEditedSince && (
    <Callout tone="warning" button={{ label: t('markAsRead'), onClick: markAsRead }}>
      {t('editedMeanwhile')}
    </Callout>
  );

  return (
    <Form {...form} readOnly={isBusy} extra={editedWarning}>
      {request.can.decide &&
        DECISIONS.map((decision) => (
          <SubmitButton key={decision} value={decision} isBusy={isBusy} {...looks[decision]}>
            {t(decision)}
          </SubmitButton>
        ))}
      <SubmitButton isBusy={isBusy} variant="outlined" color="inherit" sx={{ ml: { sm: 'auto' } }}>
        {t('addComment')}
      </SubmitButton>
    </Form>
  );
}

interface ReadVersion {
  /** The version to decide. The server rejects it if the author has since edited the request. */
  version: number;
  isEditedSince: boolean;
  markAsRead: () => void;
}

/** A live update can change an open request, and the approver must not approve it unread. */
function useReadVersion({ version, timeline }: RequestDetail): ReadVersion {
  const edits = timeline.filter(({ kind }) => kind === 'resubmitted').length;
  const [read, setRead] = useState({ version, edits });
  const isEditedSince = edits > read.edits;

  return {
    version: isEditedSince ? read.version : version,
    isEditedSince,
    markAsRead: () => setRead({ version, edits }),
  };
}
