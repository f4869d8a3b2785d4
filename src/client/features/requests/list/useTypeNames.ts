import { useMemo } from 'react';

import { useLanguage } from '@client/ui/texts/language';
import { localise } from '@contract/requests/requestTypes';

import { useListRequestTypesQuery } from '../types/api';

/** By key. Empty until the types have loaded, which a list does not wait for. */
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
