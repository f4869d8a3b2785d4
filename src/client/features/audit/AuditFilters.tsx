import Box from '@mui/material/Box';
import FormLabel from '@mui/material/FormLabel';
import InputBase from '@mui/material/InputBase';
import type { ReactNode } from 'react';

import { Select } from '@client/ui/forms/inputs/Select';
import type { ListParams } from '@client/ui/lists/useListParams';
import { SYSTEM_ACTOR } from '@contract/audit/audit';

import { useListAuditActorsQuery } from './api';
import { auditActions, useText } from './texts';

export function AuditFilters({ query, filter }: ListParams): ReactNode {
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
