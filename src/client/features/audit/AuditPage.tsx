import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import FormLabel from '@mui/material/FormLabel';
import InputBase from '@mui/material/InputBase';
import { Download, ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';

import { withQuery } from '@client/api/calls';
import { defineRead, useRead } from '@client/api/pages';
import { typesRead } from '@client/features/requests';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Select } from '@client/ui/forms/inputs/Select';
import { ListView } from '@client/ui/lists/ListView';
import {
  type ListParams,
  type ListQuery,
  toListQuery,
  useListParams,
} from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone } from '@client/ui/texts/useFormats';
import { SYSTEM_ACTOR } from '@contract/audit/audit';

import { auditApi, useListAuditActorsQuery } from './api';
import { AuditTable } from './AuditTable';
import { auditActions, useText } from './texts';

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

function AuditFilters({ query, filter }: ListParams): ReactNode {
  const t = useText();
  const actors = useListAuditActorsQuery().data?.items ?? [];

  return (
    <>
      <Select
        value={query.actor ?? ''}
        options={[
          { value: '', label: t('anyone') },
          { value: SYSTEM_ACTOR, label: t('system') },
          ...actors.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        attributes={{ 'aria-label': t('who'), style: { maxWidth: 180 } }}
        onChange={(actor) => filter({ actor })}
      />
      <Select
        value={query.action ?? ''}
        options={[
          { value: '', label: t('anyAction') },
          ...auditActions.map((action) => ({ value: action, label: t(action) })),
        ]}
        attributes={{ 'aria-label': t('action') }}
        onChange={(action) => filter({ action })}
      />
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        {(['from', 'to'] as const).map((name) => (
          <FormLabel
            key={name}
            sx={{
              display: 'flex',
              flex: '1 1 auto',
              justifyContent: 'space-between',
              alignItems: 'center',
              gap: 1,
            }}
          >
            {t(name)}
            <InputBase
              type="date"
              value={query[name] ?? ''}
              inputProps={{ max: '9999-12-31' }}
              onChange={(event) => filter({ [name]: event.target.value })}
            />
          </FormLabel>
        ))}
      </Box>
    </>
  );
}
