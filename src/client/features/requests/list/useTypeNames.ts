import { useMemo } from 'react';

import { useLanguage } from '@client/ui/texts/language';
import { localise } from '@contract/requests/requestTypes';

import { useListRequestTypesQuery } from '../types/api';

/** Type names by key. Empty until the types have loaded, so that lists need not wait for them. */
export function useTypeNames(): Map<string, string> {
  const language = useLanguage();
  const { data } = useListRequestTypesQuery();

  return useMemo(
    () =>
      new Map(
        data?.items.map(({ definition }) => [
          definition.key,
          localise(definition, definition.name, language),
        ]),
      ),
    [data, language],
  );
}
