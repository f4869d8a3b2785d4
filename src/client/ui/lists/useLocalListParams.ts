import { useMemo, useState } from 'react';

import type { ListParams, ListQuery } from './useListParams';

/** For a list in a dialog, which has no URL of its own. */
export function useLocalListParams(): ListParams {
  const [query, setQuery] = useState<ListQuery>({});

  return useMemo(() => {
    const change = (changes: ListQuery): void =>
      setQuery((before) =>
        Object.fromEntries(Object.entries({ ...before, ...changes }).filter(([, value]) => value)),
      );

    return {
      query,
      filter: (changes) => change({ ...changes, cursor: '' }),
      turnTo: (cursor) => change({ cursor: cursor ?? '' }),
    };
  }, [query]);
}
