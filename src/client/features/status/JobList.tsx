import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { CircleCheck, CircleX, Clock, Play } from 'lucide-react';
import type { ReactNode } from 'react';

import { useRead } from '@client/api/pages';
import { Badge } from '@client/ui/display/Badge';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { ListView } from '@client/ui/lists/ListView';
import { useListParams } from '@client/ui/lists/useListParams';
import { useFormats } from '@client/ui/texts/useFormats';
import type { QueuedJob } from '@contract/admin/jobs';

import { jobsRead, statusApi } from './api';
import { useText } from './texts';

const REFRESH_MS = 3000;

const badges = {
  waiting: { tone: 'warning', icon: Clock },
  running: { tone: 'info', icon: Play },
  failed: { tone: 'error', icon: CircleX },
} as const;

export function JobList(): ReactNode {
  const t = useText();
  const formats = useFormats();
  const params = useListParams();
  const result = useRead(jobsRead, { pollingInterval: REFRESH_MS });
  const [retry, { error }] = statusApi.useRetryJobMutation();

  const columns: Column<QueuedJob>[] = [
    {
      id: 'job',
      header: t('job'),
      isMain: true,
      cell: ({ name, lastError, attempts }) => (
        <>
          <code>{name}</code>
          {lastError && (
            <Typography variant="caption" component="div" color="textSecondary">
              {t('lastError', { count: attempts, error: lastError })}
            </Typography>
          )}
        </>
      ),
    },
    { id: 'queued', header: t('queuedAt'), cell: ({ createdAt }) => formats.instant(createdAt) },
    { id: 'due', header: t('dueAt'), cell: ({ dueAt }) => dueAt && formats.instant(dueAt) },
    {
      id: 'status',
      header: t('status'),
      cell: ({ status }) => <Badge {...badges[status]}>{t(status)}</Badge>,
    },
    {
      id: 'retry',
      header: t('action'),
      cell: ({ id }) => (
        <Button size="small" onClick={() => retry(id)}>
          {t('retry')}
        </Button>
      ),
    },
  ];

  const empty = <EmptyState icon={CircleCheck} title={t('empty')} hint={t('emptyHint')} />;

  return (
    <>
      {error && <ErrorCallout error={error} />}
      <ListView params={params} result={result} empty={empty}>
        {(jobs) => <DataTable label={t('jobs')} columns={columns} rows={jobs} />}
      </ListView>
    </>
  );
}
