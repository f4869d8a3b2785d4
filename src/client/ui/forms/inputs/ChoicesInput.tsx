import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

import { useDescribeField } from '../../texts/useDescribeField';
import { FieldGroup } from '../FieldFrame';
import { type FormField, type InputProps, listOf } from '../fields';
import { CheckboxInput } from './CheckboxInput';

const SHORT_LABEL = 12;

/** A checkbox for each option. A selected value that is not among them stays until unticked. */
function ChoicesInput(props: InputProps): ReactNode {
  const { field, value, error, innerErrors, readOnly, onChange } = props;
  const { options = [] } = field;
  const describe = useDescribeField();
  const chosen = listOf(value);

  const unlistedOptions = chosen
    .filter((each) => !options.some((option) => option.value === each))
    .map((each) => ({ value: each, label: each }));

  // Columns line the boxes up. Long labels get fewer of them.
  const width = options.some(({ label }) => label.length > SHORT_LABEL) ? '200px' : '128px';

  return (
    <FieldGroup field={field} error={error ?? innerErrors.map(describe)[0]}>
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: `repeat(auto-fill, minmax(${width}, 1fr))`,
          columnGap: 1,
          overflowWrap: 'anywhere',
        }}
      >
        {[...options, ...unlistedOptions].map((option) => (
          <CheckboxInput
            key={option.value}
            field={{ name: field.name, kind: 'checkbox', label: option.label }}
            value={chosen.includes(option.value)}
            innerErrors={[]}
            readOnly={readOnly}
            onChange={(isTicked) =>
              onChange(
                isTicked
                  ? [...chosen, option.value]
                  : chosen.filter((each) => each !== option.value),
              )
            }
          />
        ))}
      </Box>
    </FieldGroup>
  );
}

/** A field for `Form` with a checkbox for each option. Its value is a list. */
export function choicesField(field: Omit<FormField, 'kind'>): FormField {
  return { ...field, kind: 'custom', render: (props) => <ChoicesInput {...props} /> };
}
