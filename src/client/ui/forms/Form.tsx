import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from 'react';

import type { FormValue, FormValues } from '@contract/forms';
import type { FieldError } from '@contract/http/errors';

import { ErrorCallout, type AnyError } from '../feedback/ErrorCallout';
import { FieldGrid } from './FieldGrid';
import type { FormField } from './fields';
import { parseFields } from './parseFields';

export interface FormProps {
  fields: FormField[];
  values: FormValues;
  /** The last submit's error. Its field errors are shown at their fields. */
  error?: AnyError;
  readOnly?: boolean;
  onChange: (name: string, value: FormValue) => void;
  /** Receives plain decimals and ISO dates. `action` is the `value` of the submit button. */
  onSubmit: (values: FormValues, action: string | undefined) => void;
  /** Rendered between the fields and the error. */
  extra?: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

/** Renders every form in the console from a list of fields. It never clears what was typed. */
export function Form(props: FormProps): ReactNode {
  const { fields, values, error, readOnly, onChange, onSubmit, extra, children } = props;
  const form = useRef<HTMLFormElement>(null);
  const [parseErrors, setParseErrors] = useState<FieldError[]>([]);
  const [editedSinceSubmit, setEditedSinceSubmit] = useState<string[]>([]);

  const errors =
    parseErrors.length > 0 ? revalidate(parseErrors, fields, values) : (error?.errors ?? []);
  const formError = errors.find((error) => !fields.some(({ name }) => isAt(name, error)));
  const visibleErrors = errors.filter(
    (error) => !editedSinceSubmit.some((path) => isAt(path, error)),
  );

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true], [data-invalid=true]')?.focus();
  }, [error, parseErrors]);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();

    const read = parseFields(fields, { ...values, ...readAutofilled(event.currentTarget, fields) });

    setParseErrors(read.errors);
    setEditedSinceSubmit([]);

    if (read.errors.length === 0) {
      onSubmit(read.values, event.nativeEvent.submitter?.getAttribute('value') ?? undefined);
    }
  }

  function change(name: string, value: FormValue, path: string): void {
    if (!editedSinceSubmit.includes(path)) {
      setEditedSinceSubmit((paths) => [...paths, path]);
    }

    onChange(name, value);
  }

  return (
    <form ref={form} method="post" noValidate onSubmit={submit}>
      <Stack spacing={2}>
        <FieldGrid
          fields={fields}
          values={values}
          errors={visibleErrors}
          readOnly={readOnly}
          onChange={change}
        />
        {extra}
        {error && parseErrors.length === 0 && <ErrorCallout error={formError ?? error} />}
        <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>
          {children}
        </Box>
      </Stack>
    </form>
  );
}

function readAutofilled(form: HTMLFormElement, fields: FormField[]): FormValues {
  const data = new FormData(form);
  const fillable = fields.filter(({ autoComplete }) => autoComplete && autoComplete !== 'off');

  return Object.fromEntries(fillable.map(({ name }) => [name, String(data.get(name) ?? '')]));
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
