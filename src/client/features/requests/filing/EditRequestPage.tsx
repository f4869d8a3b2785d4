import Link from '@mui/material/Link';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { useRead } from '@client/api/pages';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useNamePage } from '@client/ui/pages/pageName';
import { numberOf } from '@contract/requests/requests';

import { requestRead } from '../api';
import { FilingForm } from './FilingForm';
import { editRequestForm } from './forms';
import { useText } from './texts';

export const reads = [requestRead];

export default function EditRequestPage(): ReactNode {
  const t = useText();
  const { currentData: request, error, refetch } = useRead(requestRead);

  useNamePage('/requests/:id', request && numberOf(request));

  if (!request) {
    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
  }

  const returnEvent = request.timeline.findLast(({ kind }) => kind === 'returned');

  const back = (
    <Link component={RouterLink} to={`/requests/${request.id}`}>
      {t('backToRequest')}
    </Link>
  );

  return (
    <Page heading={t('editRequest', { number: request.number })} subheading={back} narrow>
      {request.status === 'returned' && returnEvent && (
        <Callout tone="warning">
          <strong>{t('returnedBy', { name: returnEvent.actor.name })}</strong>
          <UserText isBlock>{returnEvent.comment ?? ''}</UserText>
        </Callout>
      )}

      {request.status === 'pending' && request.can.edit && (
        <Callout tone="info">{t('startsAgain')}</Callout>
      )}

      {/* The form stays, so that what was typed can still be read and copied. */}
      {!request.can.edit && <Callout tone="warning">{t('notEditable')}</Callout>}

      <FilingForm
        key={request.id}
        define={(groupIds) => editRequestForm(request, groupIds)}
        submitLabel={t('resubmit')}
      />
    </Page>
  );
}
