import Button from '@mui/material/Button';
import { MailCheck, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { defineRead, useRead } from '@client/api/pages';
import { selectUser, selectSite } from '@client/features/session';
import { Callout } from '@client/ui/feedback/Callout';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { ListView } from '@client/ui/lists/ListView';
import { toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { useFormats } from '@client/ui/texts/useFormats';

import {
  mailApi,
  useRetryAllMailMutation,
  useRetryMailMutation,
  useSendTestMailMutation,
} from './api';
import { MailTable } from './MailTable';
import MailWarning from './MailWarning';
import { useText } from './texts';

const REFRESH_MS = 3000;

const mailRead = defineRead(mailApi.endpoints.listUnsentMail, ({ query }) => toListQuery(query));

export const reads = [mailRead];

export default function MailPage(): ReactNode {
  const t = useText();
  const { canSendMail } = useSelector(selectSite);
  const email = useSelector(selectUser)?.email;
  const params = useListParams();
  const result = useRead(mailRead, { pollingInterval: REFRESH_MS });
  const [sendTest, test] = useSendTestMailMutation();
  const [retry, retried] = useRetryMailMutation();
  const [retryAll, retriedAll] = useRetryAllMailMutation();
  const formats = useFormats();
  const error = test.error ?? retried.error ?? retriedAll.error;
  const { outage, total = 0 } = result.data ?? {};

  const testButton = canSendMail && (
    <Button variant="outlined" startIcon={<Send />} onClick={() => sendTest({ to: email })}>
      {t('sendTest')}
    </Button>
  );

  const retryAllButton = total > 0 && <Button onClick={() => retryAll()}>{t('retryAll')}</Button>;
  const empty = <EmptyState icon={MailCheck} title={t('empty')} hint={t('emptyHint')} />;

  return (
    <Page
      heading={t('heading')}
      subheading={canSendMail && t('isSetUp')}
      actions={
        <>
          {retryAllButton}
          {testButton}
        </>
      }
    >
      <MailWarning />
      {outage && (
        <Callout tone="warning">
          {t('outage', { reason: outage.reason, instant: formats.instant(outage.retryAt) })}
        </Callout>
      )}
      {error && <ErrorCallout error={error} />}
      <ListView params={params} result={result} empty={empty}>
        {(mails) => <MailTable mails={mails} onRetry={({ id, to }) => retry({ id, to })} />}
      </ListView>
    </Page>
  );
}
