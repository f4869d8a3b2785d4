import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { CircleCheck, CircleMinus, CircleX, Clock, Play, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import { useRead } from '@client/api/pages';
import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { QueryView } from '@client/ui/feedback/QueryView';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { ListView } from '@client/ui/lists/ListView';
import { useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import type { CheckResult } from '@contract/admin/checks';
import type { QueuedJob } from '@contract/admin/jobs';

import { jobsRead, statusApi } from './api';
import { useText } from './texts';

/** By the status of a check or a job. */
const badges = {
  ok: { tone: 'success', icon: CircleCheck },
  warning: { tone: 'warning', icon: TriangleAlert },
  failed: { tone: 'error', icon: CircleX },
  skipped: { tone: 'neutral', icon: CircleMinus },
  waiting: { tone: 'warning', icon: Clock },
  running: { tone: 'info', icon: Play },
} as const;

const NAMES = [
  'database',
  'storage',
  'mail',
  'address',
  'disk',
  'clock',
  'providers',
  'strapi',
] as const;

const REFRESH_MS = 3000;

export const reads = [jobsRead];

export default function StatusPage(): ReactNode {
  const t = useText();

  return (
    <Page heading={t('heading')}>
      <CheckList />
      <Section heading={t('jobs')}>
        <JobList />
      </Section>
    </Page>
  );
}

function CheckList(): ReactNode {
  const t = useText();
  const query = statusApi.useRunChecksQuery(useLanguage());
  const { isFetching, refetch } = query;

  function nameOf({ name }: CheckResult): string {
    const known = NAMES.find((each) => each === name);

    return known ? t(`check.${known}`) : name;
  }

  const columns: Column<CheckResult & { id: string }>[] = [
    {
      id: 'check',
      header: t('check'),
      isMain: true,
      cell: (result) => (
        <>
          {nameOf(result)}
          <Typography variant="caption" component="div" color="textSecondary">
            {result.message}
          </Typography>
        </>
      ),
    },
    {
      id: 'status',
      header: t('status'),
      cell: ({ status }) => <Badge {...badges[status]}>{t(status)}</Badge>,
    },
  ];

  return (
    <Section
      heading={t('checks')}
      action={
        <Button onClick={() => isFetching || refetch()}>
          {t(isFetching ? 'checking' : 'checkAgain')}
        </Button>
      }
    >
      <QueryView query={query}>
        {({ items }) => (
          <Panel>
            <DataTable
              label={t('checks')}
              columns={columns}
              rows={items.map((item) => ({ ...item, id: item.name }))}
            />
          </Panel>
        )}
      </QueryView>
    </Section>
  );
}

function JobList(): ReactNode {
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
