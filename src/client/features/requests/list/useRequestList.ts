import { withQuery } from '@client/api/calls';
import { defineRead, type PageUrl, type Read, useRead } from '@client/api/pages';
import type { ListResult } from '@client/ui/lists/ListView';
import { toListQuery, useListParams, type ListParams } from '@client/ui/lists/useListParams';
import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone } from '@client/ui/texts/useFormats';
import type { Page } from '@contract/http/lists';
import { limits } from '@contract/limits';
import type { RequestSummary, RequestView } from '@contract/requests/requests';

import { requestListApi } from './api';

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

export interface ListDialogProps {
  list: RequestListState;
  onClose: () => void;
}

export function listRead(viewOf: (url: PageUrl) => RequestView): Read<Page<RequestSummary>> {
  return defineRead(requestListApi.endpoints.listRequests, (url) => {
    const query = toListQuery(url.query, PARAMS);
    const pageRows = Math.max(Number(query.limit) || 0, limits.defaultPageRows);

    return {
      ...query,
      view: viewOf(url),
      // Counting a common word's matches takes longer than finding a page of them.
      ...(query.q && { countLimit: String(pageRows) }),
      // Date filters use the user's time zone.
      ...((query.from ?? query.to) && { timeZone: localTimeZone() }),
    };
  });
}

export function useRequestList(view: RequestView): RequestListState {
  const language = useLanguage();
  const params = useListParams(PARAMS);
  const { cursor, limit, ...filters } = params.query;
  const result = useRead(listRead(() => view));

  return {
    view,
    params,
    result,
    exportUrl: (format, options) =>
      withQuery(`/api/requests/export.${format}`, {
        ...filters,
        view,
        timeZone: localTimeZone(),
        language,
        ...options,
      }),
  };
}
