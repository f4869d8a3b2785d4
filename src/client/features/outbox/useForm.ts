import { useEffect, useEffectEvent, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { PASSKEY_CANCELLED } from '@client/api/authenticator';
import { reveal } from '@client/api/secrets';
import { useDraft } from '@client/features/drafts';
import type { FormField } from '@client/ui/forms/fields';
import type { FormState } from '@client/ui/forms/formState';
import type { FormValues } from '@contract/forms';
import type { ApiError } from '@contract/http/apiError';

import { type FormDefinition, layOut, submitForm } from './form';
import { selectSubmission, type WithOutbox } from './slice';

/** Spread it into `Form` or `FormDialog`. */
export interface OpenForm<Data> {
  state: FormState;
  fields: FormField[];
  error: ApiError | undefined;
  isBusy: boolean;
  /** The `value` of the button that was last pressed, or empty. Undefined before any submit. */
  pressed: string | undefined;
  /** Of this view's latest submit, if that succeeded. */
  response: Data | undefined;
}

/** Connects a form to its draft and to the outbox. `onSent` is for the view, as to close a dialog. */
export function useForm<Data>(
  form: FormDefinition<Data>,
  onSent?: (response: Data) => void,
): OpenForm<Data> {
  const dispatch = useDispatch();
  const draft = useDraft(form.key, form);
  const submission = useSelector((state: WithOutbox) => selectSubmission(state, form.key));
  const [unsaved, setUnsaved] = useState<FormValues>({});
  const [pressed, setPressed] = useState<string>();
  const { fields, values } = layOut(form, { ...draft.values, ...unsaved });
  // A submit from before this view opened may be about something else, such as another selection.
  const sent = pressed !== undefined && submission?.status === 'sent' ? submission : undefined;
  const response = reveal(sent?.response) as Data;
  // An earlier error is shown only with the draft that it is about.
  const showsError = pressed !== undefined || !form.unsavedReason;
  const error = showsError && submission?.status === 'failed' ? submission.error : undefined;
  const notify = useEffectEvent(() => onSent?.(response));

  useEffect(() => {
    if (sent) {
      notify();
    }
  }, [sent]);

  return {
    fields,
    response,
    pressed,
    // A closed passkey prompt leaves everything as it was, so there is nothing to show.
    error: error?.code === PASSKEY_CANCELLED ? undefined : error,
    isBusy: submission?.status === 'sending',
    state: {
      ...draft,
      ...(form.unsavedReason && {
        draftKey: undefined,
        unsavedReason: form.unsavedReason,
        edit: (name, value) => setUnsaved((before) => ({ ...before, [name]: value })),
      }),
      values,
      submit(unstored, button) {
        setPressed(button ?? '');
        dispatch(submitForm(form, { ...unsaved, ...unstored }, button));
      },
    },
  };
}
