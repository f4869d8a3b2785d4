import type { FormRow } from '@contract/forms';

import { nestErrors, rowsOf, type FormField } from './fields';
import { RowsInput, type RowsOptions } from './inputs/RowsInput';
import { isSameValue } from './isSameValue';
import { parseFields } from './parseFields';

/** A field for `Form` whose value is a list of rows, each with fields of its own. */
export function rowsField(field: Omit<FormField, 'kind'>, options: RowsOptions): FormField {
  return {
    ...field,
    kind: 'custom',
    render: (props) => <RowsInput {...props} {...options} />,
    read(value) {
      const typed = rowsOf(value);
      // Enter adds a row after the last one, which is left out if nothing was typed in it.
      const last = typed.findLastIndex(
        (row, index) => index === 0 || !isSameValue([row], [options.newRow]),
      );
      const rows = typed.slice(0, last + 1).map((row) => parseFields(options.fieldsOf(row), row));

      return {
        value: rows.map(({ values }) => values as FormRow),
        errors: rows.flatMap(({ errors }, index) => nestErrors(errors, String(index))),
      };
    },
  };
}

/** Adds the row ids that `RowsInput` needs to stored rows. */
export function toRows(rows: FormRow[]): FormRow[] {
  return rows.map((row, index) => ({ ...row, rowId: String(index + 1) }));
}
