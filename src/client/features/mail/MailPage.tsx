import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { CircleX, Clock, MailCheck, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { defineRead, useRead } from '@client/api/pages';
import { selectSite, selectUser } from '@client/features/session';
import { Badge } from '@client/ui/display/Badge';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { ListView } from '@client/ui/lists/ListView';
import { toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { useFormats } from '@client/ui/texts/useFormats';
import type { UnsentMail } from '@contract/notifications/mail';

import {
  mailApi,
  useRetryAllMailMutation,
  useRetryMailMutation,
  useSendTestMailMutation,
} from './api';
import MailWarning from './MailWarning';
import { useText } from './texts';

const statusStyles = {
  waiting: { tone: 'warning', icon: Clock },
  failed: { tone: 'error', icon: CircleX },
} as const;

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

interface MailTableProps {
  mails: UnsentMail[];
  onRetry: (mail: UnsentMail) => unknown;
}

function MailTable({ mails, onRetry }: MailTableProps): ReactNode {
  const t = useText();
  const formats = useFormats();

  const columns: Column<UnsentMail>[] = [
    {
      id: 'subject',
      header: t('subject'),
      isMain: true,
      cell: ({ subject, lastError, attempts }) => (
        <>
          <UserText>{subject}</UserText>
          {lastError && (
            <Typography variant="caption" component="div" color="textSecondary">
              {t('lastError', { count: attempts, error: lastError })}
            </Typography>
          )}
        </>
      ),
    },
    { id: 'to', header: t('to'), cell: ({ to }) => to },
    { id: 'written', header: t('written'), cell: ({ createdAt }) => formats.instant(createdAt) },
    {
      id: 'status',
      header: t('status'),
      cell: ({ status }) => <Badge {...statusStyles[status]}>{t(status)}</Badge>,
    },
    {
      id: 'retry',
      header: t('action'),
      cell: (mail) => (
        <Button size="small" onClick={() => onRetry(mail)}>
          {t('retry')}
        </Button>
      ),
    },
  ];

  return <DataTable label={t('unsent')} columns={columns} rows={mails} />;
}
