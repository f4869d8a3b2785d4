import type { ReactNode } from 'react';

import { ErrorCallout, type AnyError } from './ErrorCallout';
import { Placeholder } from './Placeholder';

export interface QueryViewProps<Data> {
  query: { data?: Data; error?: AnyError; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** The loading and error states around a query's data, which stays if a refresh fails. */
export function QueryView<Data>({ query, children }: QueryViewProps<Data>): ReactNode {
  const { data, error, refetch } = query;

  return (
    <>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {data ? children(data) : !error && <Placeholder />}
    </>
  );
}
