import Button from '@mui/material/Button';
import { Download, ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';

import { withQuery } from '@client/api/calls';
import { defineRead, useRead } from '@client/api/pages';
import { typesRead } from '@client/features/requests';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ListView } from '@client/ui/lists/ListView';
import { type ListQuery, toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone } from '@client/ui/texts/useFormats';

import { auditApi } from './api';
import { AuditFilters } from './AuditFilters';
import { AuditTable } from './AuditTable';
import { useText } from './texts';

const FILTERS = ['actor', 'action', 'from', 'to'];

const toAuditQuery = (query: ListQuery): ListQuery => ({
  ...toListQuery(query, FILTERS),
  timeZone: localTimeZone(),
});
const auditRead = defineRead(auditApi.endpoints.listAudit, ({ query }) => toAuditQuery(query));

export const reads = [auditRead, typesRead];

export default function AuditPage(): ReactNode {
  const t = useText();
  const params = useListParams(FILTERS);
  const language = useLanguage();
  const result = useRead(auditRead);
  const exportUrl = withQuery('/api/audit/export.csv', {
    ...toAuditQuery(params.query),
    language,
    cursor: '',
    limit: '',
  });

  const exportButton = (
    <Button variant="outlined" startIcon={<Download />} href={exportUrl} download>
      {t('export')}
    </Button>
  );

  return (
    <Page heading={t('heading')} subheading={t('about')} actions={exportButton}>
      <ListView
        params={params}
        result={result}
        tools={<AuditFilters {...params} />}
        empty={<EmptyState icon={ScrollText} title={t('empty')} hint={t('about')} />}
      >
        {(entries) => <AuditTable entries={entries} />}
      </ListView>
    </Page>
  );
}
