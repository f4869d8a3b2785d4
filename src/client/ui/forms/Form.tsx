import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import {
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ReactNode,
  type Ref,
  type SubmitEvent,
} from 'react';

import type { FormValue, FormValues } from '@contract/forms';
import type { FieldError } from '@contract/http/errors';

import { ErrorCallout, type AnyError } from '../feedback/ErrorCallout';
import { useDescribeField } from '../texts/useDescribeField';
import { FieldGrid } from './FieldGrid';
import { type FormField, isAutofillable, isSecret } from './fields';
import { handleFormKey } from './formKeys';
import type { FormState } from './formState';
import { parseFields } from './parseFields';

export interface FormProps {
  fields: FormField[];
  state: FormState;
  /** The last submit's error. Its field errors are shown at their fields. */
  error?: AnyError;
  readOnly?: boolean;
  ref?: Ref<HTMLFormElement>;
  /** For a form that the outbox does not send. Gets plain decimals and ISO dates. */
  onSubmit?: (values: FormValues, button: string | undefined) => unknown;
  /** Rendered between the fields and the error. */
  extra?: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

/** Renders every form in the console from a list of fields. Secrets never leave it for `state`. */
export function Form(props: FormProps): ReactNode {
  const { ref, fields, state, error, readOnly = false, onSubmit, extra, children } = props;
  const describe = useDescribeField();
  const form = useRef<HTMLFormElement>(null);
  const [parseErrors, setParseErrors] = useState<FieldError[]>([]);
  const [editedSinceSubmit, setEditedSinceSubmit] = useState<string[]>([]);
  const [secrets, setSecrets] = useState<FormValues>({});
  const values = { ...state.values, ...secrets };
  // The notice above the fields asks about it.
  const isConflict = error?.code === 'conflict' && state.submit !== undefined;

  const errors =
    parseErrors.length > 0 ? revalidate(parseErrors, fields, values) : (error?.errors ?? []);
  const formError = errors.find((error) => !fields.some(({ name }) => isAt(name, error)));
  const visibleErrors = errors.filter(
    (error) => !editedSinceSubmit.some((path) => isAt(path, error)),
  );

  useImperativeHandle(ref, () => form.current as HTMLFormElement, []);

  useEffect(() => {
    const selector = isConflict ? '[data-conflict]' : '[aria-invalid=true], [data-invalid=true]';

    form.current?.querySelector<HTMLElement>(selector)?.focus();
  }, [error, isConflict, parseErrors]);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();

    if (state.hasConflicts && !state.submit) {
      event.currentTarget.querySelector<HTMLElement>('[data-conflict]')?.focus();

      return;
    }

    const unstored = { ...secrets, ...readAutofilled(event.currentTarget, fields, values) };
    const read = parseFields(fields, { ...values, ...unstored });
    const button = event.nativeEvent.submitter?.getAttribute('value') ?? undefined;

    setParseErrors(read.errors);
    setEditedSinceSubmit([]);

    if (state.submit) {
      state.submit(unstored, button);
    } else if (read.errors.length === 0) {
      onSubmit?.(read.values, button);
    }
  }

  function change(name: string, value: FormValue, path: string): void {
    if (!editedSinceSubmit.includes(path)) {
      setEditedSinceSubmit((paths) => [...paths, path]);
    }

    if (fields.some((field) => field.name === name && isSecret(field))) {
      setSecrets((before) => ({ ...before, [name]: value }));
    } else {
      state.edit(name, value);
    }
  }

  return (
    <form
      ref={form}
      method="post"
      noValidate
      data-draft={state.draftKey}
      data-unsaved={state.unsavedReason}
      onSubmit={submit}
      onKeyDown={handleFormKey}
    >
      <Stack spacing={2}>
        {state.renderNotice?.(fields, readOnly)}
        <FieldGrid
          fields={fields}
          values={values}
          errors={visibleErrors}
          readOnly={readOnly}
          onChange={change}
        />
        {extra}
        {error && !isConflict && parseErrors.length === 0 && (
          <ErrorCallout
            error={formError ?? error}
            message={describe(formError ?? { ...error, code: error.code ?? 'page_crashed' })}
          />
        )}
        <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>
          {children}
          {!readOnly && state.status}
        </Box>
      </Stack>
    </form>
  );
}

/** What the browser has filled in without an event. */
function readAutofilled(form: HTMLFormElement, fields: FormField[], known: FormValues): FormValues {
  const data = new FormData(form);

  return Object.fromEntries(
    fields
      .filter(isAutofillable)
      .map(({ name }) => [name, String(data.get(name) ?? '')] as const)
      .filter(([name, value]) => value !== known[name]),
  );
}

/** Editing one field can fix another's error, as the currency can for an amount like "€5". */
function revalidate(errors: FieldError[], fields: FormField[], values: FormValues): FieldError[] {
  return parseFields(fields, values).errors.filter(({ field }) =>
    errors.some((error) => error.field === field),
  );
}

function isAt(path: string, { field }: FieldError): boolean {
  return field === path || field.startsWith(`${path}.`);
}
