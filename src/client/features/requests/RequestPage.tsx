import GlobalStyles from '@mui/material/GlobalStyles';
import type { ReactNode } from 'react';

import { useRead } from '@client/api/pages';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useNamePage } from '@client/ui/pages/pageName';
import { numberOf } from '@contract/requests/requests';

import { requestRead } from './api';
import { RequestActions } from './detail/RequestActions';
import { RequestBody, RequestSummaryLine } from './detail/RequestBody';

/** Prints the page's content alone, without its controls. */
const printStyles = {
  '@page': { margin: '18mm' },
  '@media print': {
    // The shell, and whatever floats over the page.
    'body :not(main, main *, :has(main))': { display: 'none !important' },
    'main :is(form, .MuiButton-root, .MuiIconButton-root)': { display: 'none !important' },
    'main > *': { maxWidth: 'none !important', padding: '0 !important' },
    // Paper is white in either theme.
    ':root': { colorScheme: 'light !important' },
    'body, body *': {
      color: '#000 !important',
      background: 'none !important',
      borderColor: '#bbb !important',
    },
    'main :is(li, tr)': { breakInside: 'avoid' },
    'main h2': { breakAfter: 'avoid' },
  },
};

export const reads = [requestRead];

export default function RequestPage(): ReactNode {
  const { currentData: request, error, refetch } = useRead(requestRead);

  useNamePage('/requests/:id', request && numberOf(request));

  if (!request) {
    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
  }

  return (
    <Page
      heading={request.title}
      subheading={<RequestSummaryLine request={request} />}
      actions={<RequestActions request={request} />}
      narrow
    >
      <RequestBody request={request} />
      <GlobalStyles styles={printStyles} />
    </Page>
  );
}
