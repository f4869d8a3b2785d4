import type { FormField } from '@client/ui/forms/fields';

import { PersonInput, type PersonOptions } from './PersonInput';

type PersonField = Omit<FormField, 'kind'> & PersonOptions;

/** A field for `Form` that finds colleagues by name. */
export function personField({ multiple, canDecide, known, ...field }: PersonField): FormField {
  return {
    ...field,
    kind: 'custom',
    render: (props) => (
      <PersonInput {...props} multiple={multiple} canDecide={canDecide} known={known} />
    ),
  };
}
