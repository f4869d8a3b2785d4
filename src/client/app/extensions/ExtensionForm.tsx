import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useDispatch } from 'react-redux';

import { draftActions } from '@client/features/drafts';
import { STALE_CODES } from '@client/features/outbox';
import { Form, type FormProps } from '@client/ui/forms/Form';
import { requestSubmit } from '@client/ui/forms/formKeys';
import type { FormValues } from '@contract/forms';

import { whileSubmitting } from './submits';

/** An extension's `onSubmit` makes its own call, so this does around it what the outbox saga would. */
export function ExtensionForm({ onSubmit, error, ...props }: FormProps): ReactNode {
  const dispatch = useDispatch();
  const form = useRef<HTMLFormElement>(null);
  const { draftKey: key, version } = props.state;
  const [sentVersion, setSentVersion] = useState<typeof version>();
  const resubmit = useEffectEvent(() => form.current && requestSubmit(form.current));

  // The save was refused as outdated, and the newer version has since been merged in.
  const isMerged =
    STALE_CODES.includes(error?.code ?? '') && sentVersion !== undefined && sentVersion !== version;

  useEffect(() => {
    if (isMerged) {
      resubmit();
    }
  }, [isMerged]);

  async function submit(values: FormValues, button: string | undefined): Promise<void> {
    setSentVersion(version);

    if (key === undefined) {
      return void onSubmit?.(values, button);
    }

    dispatch(draftActions.submitted({ key }));

    if ((await whileSubmitting(key, () => onSubmit?.(values, button))) === true) {
      dispatch(draftActions.accepted({ key }));
    }
  }

  return <Form {...props} ref={form} error={isMerged ? undefined : error} onSubmit={submit} />;
}
