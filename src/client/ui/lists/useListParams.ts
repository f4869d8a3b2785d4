import { useCallback, useMemo, useState } from 'react';
import { useHistory, useLocation } from 'react-router-dom';

export type ListQuery = Partial<Record<string, string>>;

export interface ListParams {
  /** The list parameters that are set in the URL. */
  query: ListQuery;
  /** Changes filters and returns to the first page. An empty value removes a filter. */
  filter: (changes: ListQuery) => void;
  turnTo: (cursor: string | null, how?: 'push' | 'replace') => void;
}

const PAGING = ['q', 'cursor', 'limit'];
const NO_FILTERS: readonly string[] = [];

/** The parameters of a page's URL that belong to its list. */
export function toListQuery(query: ListQuery, filterNames = NO_FILTERS): ListQuery {
  const names = [...PAGING, ...filterNames];

  return Object.fromEntries(
    Object.entries(query).filter(([name, value]) => value && names.includes(name)),
  );
}

/** Changes some of the URL's query parameters. An empty value removes one. */
export function useChangeQuery(): (changes: ListQuery, how: 'push' | 'replace') => void {
  const history = useHistory();

  return useCallback(
    (changes, how) => {
      const query = Object.fromEntries(new URLSearchParams(history.location.search));
      const entries = Object.entries({ ...query, ...changes }).filter(([, value]) => value);

      history[how]({ search: new URLSearchParams(entries as string[][]).toString() });
    },
    [history],
  );
}

/** A list's state lives in the URL, so that a reload, Back and a shared link all keep it. */
export function useListParams(filterNames = NO_FILTERS): ListParams {
  const { search } = useLocation();
  const change = useChangeQuery();

  return useMemo(
    () =>
      toParams(toListQuery(Object.fromEntries(new URLSearchParams(search)), filterNames), change),
    [change, filterNames, search],
  );
}

/** For a list in a dialog, which has no URL of its own. */
export function useLocalListParams(): ListParams {
  const [query, setQuery] = useState<ListQuery>({});

  return useMemo(
    () =>
      toParams(toListQuery(query), (changes) => setQuery((before) => ({ ...before, ...changes }))),
    [query],
  );
}

function toParams(query: ListQuery, change: ReturnType<typeof useChangeQuery>): ListParams {
  return {
    query,
    filter: (changes) => change({ ...changes, cursor: '' }, 'replace'),
    turnTo: (cursor, how = 'push') => change({ cursor: cursor ?? '' }, how),
  };
}
