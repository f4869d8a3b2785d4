import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import {
  useEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
  type SubmitEvent,
} from 'react';

import type { FormValue, FormValues } from '@contract/forms';
import type { FieldError } from '@contract/problems';

import { FailureCallout, type AnyFailure } from '../FailureCallout';
import { useDescribe } from '../texts/useDescribe';
import { CheckboxInput } from './CheckboxInput';
import { ChoiceInput } from './ChoiceInput';
import type { FormField, InputProps } from './fields';
import { TextInput } from './TextInput';

const inputs: Record<FormField['kind'], ComponentType<InputProps>> = {
  text: TextInput,
  email: TextInput,
  password: TextInput,
  longText: TextInput,
  money: TextInput,
  choice: ChoiceInput,
  checkbox: CheckboxInput,
};

export interface FormProps {
  fields: FormField[];
  values: FormValues;
  /** Why the last submit failed. Its errors are shown at the fields that they name. */
  failure?: AnyFailure;
  readOnly?: boolean;
  onChange: (name: string, value: FormValue) => void;
  /** `action` is the `value` of the button that was pressed. */
  onSubmit: (values: FormValues, action: string | undefined) => void;
  /** Stands between the fields and the failure. */
  extra?: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

/** Draws every form in the console from a list of fields. It never clears what was typed. */
export function Form(props: FormProps): ReactNode {
  const { fields, values, failure, readOnly, onChange, onSubmit, extra, children } = props;
  const describe = useDescribe();
  const form = useRef<HTMLFormElement>(null);
  const [ownErrors, setOwnErrors] = useState<FieldError[]>([]);
  const [editedSinceSubmit, setEditedSinceSubmit] = useState<string[]>([]);

  const errors = ownErrors.length > 0 ? ownErrors : (failure?.errors ?? []);
  const errorOfNoField = errors.find((error) => !fields.some(({ name }) => name === error.field));

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [failure, ownErrors]);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();

    const submitted = { ...values, ...readAutofilled(event.currentTarget, fields) };
    const missing = findMissing(fields, submitted);

    setOwnErrors(missing);
    setEditedSinceSubmit([]);

    if (missing.length === 0) {
      onSubmit(submitted, event.nativeEvent.submitter?.getAttribute('value') ?? undefined);
    }
  }

  function renderField(field: FormField): ReactNode {
    const Input = inputs[field.kind];
    const isEdited = editedSinceSubmit.includes(field.name);
    const error = isEdited ? undefined : errors.find((each) => each.field === field.name);

    function change(value: FormValue): void {
      if (!isEdited) {
        setEditedSinceSubmit((names) => [...names, field.name]);
      }

      onChange(field.name, value);
    }

    return (
      <Box
        key={field.name}
        sx={{ minWidth: 0, gridColumn: { xs: 'span 2', sm: field.half ? 'auto' : 'span 2' } }}
      >
        <Input
          field={field}
          value={values[field.name]}
          error={error && describe(error)}
          readOnly={readOnly}
          onChange={change}
        />
      </Box>
    );
  }

  return (
    <form ref={form} method="post" noValidate onSubmit={submit}>
      <Stack spacing={2}>
        <Box sx={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 2 }}>
          {fields.map(renderField)}
        </Box>
        {extra}
        {failure && ownErrors.length === 0 && (
          <FailureCallout failure={errorOfNoField ?? failure} />
        )}
        <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>
          {children}
        </Box>
      </Stack>
    </form>
  );
}

function readAutofilled(form: HTMLFormElement, fields: FormField[]): FormValues {
  const data = new FormData(form);
  const fillable = fields.filter((field) => field.autoComplete);

  return Object.fromEntries(fillable.map(({ name }) => [name, String(data.get(name) ?? '')]));
}

function findMissing(fields: FormField[], values: FormValues): FieldError[] {
  return fields
    .filter(({ name, required }) => required && !values[name])
    .map(({ name }) => ({ field: name, code: 'required' }));
}
