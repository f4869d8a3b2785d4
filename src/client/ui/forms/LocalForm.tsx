import { useState, type ReactNode } from 'react';

import type { FormValues } from '@contract/forms';

import { Form, type FormProps } from './Form';

type LocalFormProps = Omit<FormProps, 'values' | 'onChange'> & { initialValues?: FormValues };

/** A form that keeps its values out of the store, as any form with a password must. */
export function LocalForm({ initialValues = {}, ...props }: LocalFormProps): ReactNode {
  const [values, setValues] = useState(initialValues);

  return (
    <Form
      {...props}
      values={values}
      onChange={(name, value) => setValues((before) => ({ ...before, [name]: value }))}
    />
  );
}
