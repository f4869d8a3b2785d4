import Autocomplete from '@mui/material/Autocomplete';
import InputBase from '@mui/material/InputBase';
import { useState, type ReactNode } from 'react';

import { FieldFrame } from '@client/ui/forms/FieldFrame';
import { listOf, textOf, type InputProps } from '@client/ui/forms/fields';
import { useDescribeField } from '@client/ui/texts/useDescribeField';
import { floating } from '@client/ui/theme/componentStyles';
import { limits } from '@contract/limits';
import type { Person } from '@contract/users/people';

import { useFindPeopleQuery } from './api';
import { PersonChip } from './PersonChip';
import { useText } from './texts';

export interface PersonOptions {
  /** If true, the value is a list of ids. Otherwise it is one id or ''. */
  multiple?: boolean;
  /** Offers only those who may decide requests. */
  canDecide?: boolean;
  /** People whose names need not be fetched, by id. */
  known?: Map<string, Person>;
}

export function PersonInput(props: InputProps & PersonOptions): ReactNode {
  const { field, value, error, innerErrors, readOnly, multiple, canDecide, onChange } = props;
  const t = useText();
  const describe = useDescribeField();
  const [q, setQ] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const found = useFindPeopleQuery({ q, canDecide }, { skip: !isOpen });
  const names = new Map(found.currentData?.items.map(({ id, name }) => [id, name]));
  const chosen = multiple ? listOf(value) : [textOf(value)].filter(Boolean);
  const problem = error ?? innerErrors.map(describe)[0];

  return (
    <FieldFrame field={field} error={problem}>
      {({ id, ...attributes }) => (
        <Autocomplete
          id={id}
          multiple
          autoHighlight
          limitTags={30}
          readOnly={readOnly}
          open={isOpen}
          value={chosen}
          inputValue={q}
          options={[...names.keys()]}
          loading={found.isFetching}
          filterOptions={(options) => options}
          getOptionLabel={(personId) => names.get(personId) ?? ''}
          getOptionKey={(personId) => personId}
          loadingText={t('searching')}
          noOptionsText={t(found.isError ? 'searchFailed' : 'nobody')}
          clearText={t('clear')}
          forcePopupIcon={false}
          slotProps={{ paper: { sx: floating } }}
          onOpen={() => setIsOpen(true)}
          onClose={() => setIsOpen(false)}
          // MUI asks for a reset whenever `value` is a new array, which would erase each key.
          onInputChange={(_event, typed, reason) => reason !== 'reset' && setQ(typed)}
          onChange={(_event, ids) => onChange(multiple ? ids : (ids.at(-1) ?? ''))}
          renderValue={(ids, getItemProps) =>
            ids.map((personId, index) => {
              const { key, ...item } = getItemProps({ index });

              return (
                <PersonChip
                  key={personId}
                  personId={personId}
                  known={props.known?.get(personId)}
                  {...item}
                />
              );
            })
          }
          renderInput={({ slotProps }) => (
            <InputBase
              {...slotProps.input}
              fullWidth
              autoFocus={field.autoFocus}
              error={problem !== undefined}
              placeholder={chosen.length === 0 ? t('typeName') : undefined}
              inputProps={{ ...slotProps.htmlInput, ...attributes, maxLength: limits.searchLength }}
              sx={{ flexWrap: 'wrap' }}
            />
          )}
        />
      )}
    </FieldFrame>
  );
}
