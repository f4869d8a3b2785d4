import Button from '@mui/material/Button';
import { MailCheck, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { noticeRaised } from '@client/features/loading';
import { selectUser, selectSite } from '@client/features/session';
import { Callout } from '@client/ui/feedback/Callout';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { ListView } from '@client/ui/lists/ListView';
import { useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { useFormats } from '@client/ui/texts/useFormats';

import {
  useListUnsentMailQuery,
  useRetryAllMailMutation,
  useRetryMailMutation,
  useSendTestMailMutation,
} from './api';
import { MailTable } from './MailTable';
import MailWarning from './MailWarning';
import { useText } from './texts';

const REFRESH_MS = 3000;

export default function MailPage(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { canSendMail } = useSelector(selectSite);
  const email = useSelector(selectUser)?.email ?? '';
  const params = useListParams();
  const result = useListUnsentMailQuery(params.query, { pollingInterval: REFRESH_MS });
  const [sendTest, test] = useSendTestMailMutation();
  const [retry, retried] = useRetryMailMutation();
  const [retryAll, retriedAll] = useRetryAllMailMutation();
  const formats = useFormats();
  const error = test.error ?? retried.error ?? retriedAll.error;
  const { outage, total = 0 } = result.data ?? {};

  async function announce(write: Promise<{ error?: unknown }>, to: string): Promise<void> {
    if (!(await write).error) {
      dispatch(noticeRaised(t('queued', { to })));
    }
  }

  const testButton = canSendMail && (
    <Button variant="outlined" startIcon={<Send />} onClick={() => announce(sendTest(), email)}>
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
        {(mails) => <MailTable mails={mails} onRetry={({ id, to }) => announce(retry(id), to)} />}
      </ListView>
    </Page>
  );
}
