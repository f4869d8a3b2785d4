import { useCallback, useMemo } from 'react';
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

/** A list's state lives in the URL, so that a reload, Back and a shared link all keep it. */
export function useListParams(filterNames = NO_FILTERS): ListParams {
  const history = useHistory();
  const { search } = useLocation();

  const query = useMemo(
    () => toListQuery(Object.fromEntries(new URLSearchParams(search)), filterNames),
    [filterNames, search],
  );

  const navigate = useCallback(
    (changes: ListQuery, how: 'push' | 'replace') => {
      const params = new URLSearchParams(history.location.search);

      for (const [name, value] of Object.entries(changes)) {
        if (value) {
          params.set(name, value);
        } else {
          params.delete(name);
        }
      }

      history[how]({ search: params.toString() });
    },
    [history],
  );

  return useMemo(
    () => ({
      query,
      filter: (changes) => navigate({ ...changes, cursor: '' }, 'replace'),
      turnTo: (cursor, how = 'push') => navigate({ cursor: cursor ?? '' }, how),
    }),
    [navigate, query],
  );
}
