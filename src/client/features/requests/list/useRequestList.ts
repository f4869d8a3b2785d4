import { withQuery } from '@client/api/calls';
import type { ListResult } from '@client/ui/lists/ListView';
import { useListParams, type ListParams } from '@client/ui/lists/useListParams';
import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone } from '@client/ui/texts/useFormats';
import { limits } from '@contract/limits';
import type { RequestSummary, RequestView } from '@contract/requests/requests';

import { useListRequestsQuery } from './api';

/** The filters that are set in a dialog, as opposed to beside the search box. */
export const MORE_FILTERS = [
  'authorId',
  'from',
  'to',
  'minAmount',
  'maxAmount',
  'currency',
  'overdue',
] as const;

const PARAMS = ['type', 'status', 'sort', ...MORE_FILTERS];

export interface RequestListState {
  view: RequestView;
  params: ListParams;
  result: ListResult<RequestSummary>;
  exportUrl: (format: 'xlsx' | 'csv', options?: Record<string, string>) => string;
}

export function useRequestList(view: RequestView): RequestListState {
  const language = useLanguage();
  const params = useListParams(PARAMS);
  const { cursor, limit, ...filters } = params.query;

  // Date filters use the user's time zone.
  const timeZone = localTimeZone();
  const result = useListRequestsQuery({
    ...params.query,
    view,
    // Counting a common word's matches takes longer than finding a page of them.
    ...(filters.q && { countLimit: String(Math.max(Number(limit) || 0, limits.defaultPageRows)) }),
    ...((filters.from ?? filters.to) && { timeZone }),
  });

  return {
    view,
    params,
    result,
    exportUrl: (format, options) =>
      withQuery(`/api/requests/export.${format}`, {
        ...filters,
        view,
        timeZone,
        language,
        ...options,
      }),
  };
}
