import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

import { useDescribe } from '../texts/useDescribe';
import { CheckboxInput } from './CheckboxInput';
import { FieldGroup } from './FieldGroup';
import { listOf, type InputProps } from './fields';

/** Any number of a field's options. A chosen one that is no longer offered stays until it is unticked. */
export function ChoicesInput(props: InputProps): ReactNode {
  const { field, value, error, innerErrors, readOnly, onChange } = props;
  const { options = [] } = field;
  const describe = useDescribe();
  const chosen = listOf(value);

  const strays = chosen
    .filter((each) => !options.some((option) => option.value === each))
    .map((each) => ({ value: each, label: each }));

  return (
    <FieldGroup field={field} error={error ?? innerErrors.map(describe)[0]}>
      <Box sx={{ display: 'flex', flexWrap: 'wrap' }}>
        {[...options, ...strays].map((option) => (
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
