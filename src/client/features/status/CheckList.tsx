import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { CircleCheck, CircleMinus, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { QueryView } from '@client/ui/feedback/QueryView';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { useLanguage } from '@client/ui/texts/language';
import type { CheckResult } from '@contract/admin/checks';

import { statusApi } from './api';
import { useText } from './texts';

const badges = {
  ok: { tone: 'success', icon: CircleCheck },
  warning: { tone: 'warning', icon: TriangleAlert },
  failed: { tone: 'error', icon: CircleX },
  skipped: { tone: 'neutral', icon: CircleMinus },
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

export function CheckList(): ReactNode {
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
