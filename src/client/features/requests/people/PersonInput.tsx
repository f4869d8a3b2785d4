import Autocomplete from '@mui/material/Autocomplete';
import Chip, { type ChipProps } from '@mui/material/Chip';
import InputBase from '@mui/material/InputBase';
import { type ReactNode, useState } from 'react';

import { FieldFrame } from '@client/ui/forms/FieldFrame';
import { type FormField, type InputProps, listOf, textOf } from '@client/ui/forms/fields';
import { defineTexts } from '@client/ui/texts/defineTexts';
import { useDescribeField } from '@client/ui/texts/useDescribeField';
import { floating } from '@client/ui/theme/componentStyles';
import { limits } from '@contract/limits';
import type { Person } from '@contract/users/people';
import english from '@locales/en/console/requests/people';

import { useFindPeopleQuery, useGetPersonQuery } from './api';

const { useText } = defineTexts('console/requests/people', english);

export interface PersonOptions {
  /** If true, the value is a list of ids. Otherwise it is one id or ''. */
  multiple?: boolean;
  /** Offers only those who may decide requests. */
  canDecide?: boolean;
  /** People whose names need not be fetched, by id. */
  known?: Map<string, Person>;
}

function PersonInput(props: InputProps & PersonOptions): ReactNode {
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

function PersonChip({
  personId,
  known,
  ...props
}: ChipProps & { personId: string; known?: Person }): ReactNode {
  const t = useText();
  const { currentData: person = known, isError } = useGetPersonQuery(personId, {
    skip: known !== undefined,
  });

  return <Chip {...props} size="small" label={person?.name ?? (isError ? t('unknown') : '…')} />;
}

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
