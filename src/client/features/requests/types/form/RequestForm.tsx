import type { ReactNode } from 'react';

import { Panels } from '@client/features/loading';
import { Form, type FormProps } from '@client/ui/forms/Form';
import { parseFields } from '@client/ui/forms/parseFields';
import { useLanguage } from '@client/ui/texts/language';
import type { ForecastInput } from '@contract/requests/requestInputs';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { useListRequestTypesQuery } from '../api';
import { ForecastNotice } from './ForecastNotice';
import { requestFields } from './requestFields';
import { StepsPreview } from './StepsPreview';

interface RequestFormProps extends Omit<FormProps, 'fields'> {
  definition: TypeDefinition;
  /** What the form will file or change. A preview has none. */
  target?: Pick<ForecastInput, 'type' | 'requestId'>;
}

/** The form of a request type: for filing, for editing, and as the type editor's preview. */
export function RequestForm({
  definition,
  target,
  state,
  extra,
  ...form
}: RequestFormProps): ReactNode {
  // The labels are in the current language.
  useLanguage();

  const { data: types } = useListRequestTypesQuery(undefined, { refetchOnMountOrArgChange: false });
  const { fields, values, facts, toRequest } = requestFields(
    definition,
    state.values,
    types?.caller?.groupIds ?? [],
  );
  const { groupIds, ...typed } = facts;
  const latest = types?.items.find((type) => type.definition.key === target?.type)?.definition;

  return (
    <Form
      {...form}
      fields={fields}
      state={{ ...state, values }}
      extra={
        <>
          {extra}
          {target && (
            <Panels
              slot="requestForm"
              props={{
                values: { ...typed, type: definition.key },
                requestId: target.requestId,
              }}
            />
          )}
          <StepsPreview definition={definition} policy={latest ?? definition} facts={facts} />
          {target && (
            <ForecastNotice
              input={{ ...target, ...toRequest(parseFields(fields, values).values) }}
            />
          )}
        </>
      }
    />
  );
}
