import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { useListRequestTypesQuery } from '@client/features/requests/types/api';
import { Badge } from '@client/ui/Badge';
import { FailurePage } from '@client/ui/FailurePage';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { Placeholder } from '@client/ui/lists/Placeholder';
import { Page } from '@client/ui/Page';
import { Panel } from '@client/ui/Panel';
import { useLanguage } from '@client/ui/texts/language';
import { localise, type RequestType } from '@contract/requests/requestTypes';

import { ImportButton } from './ImportButton';
import { editorFor } from './places';
import { useText } from './texts';

export default function RequestTypesPage(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { data, error, refetch } = useListRequestTypesQuery();

  if (!data) {
    return error ? <FailurePage failure={error} onRetry={refetch} /> : <Placeholder />;
  }

  const columns: Column<RequestType>[] = [
    {
      id: 'name',
      header: t('name'),
      isMain: true,
      cell: ({ definition }) => (
        <>
          <Link
            component={RouterLink}
            to={editorFor(definition.key).path}
            color="textPrimary"
            sx={{ fontWeight: 500 }}
          >
            {localise(definition, definition.name, language)}
          </Link>
          <Typography variant="body2" color="textSecondary">
            {definition.steps.map(({ name }) => localise(definition, name, language)).join(' → ')}
          </Typography>
        </>
      ),
    },
    { id: 'key', header: t('key'), cell: ({ definition }) => <code>{definition.key}</code> },
    {
      id: 'status',
      header: t('status'),
      cell: ({ isArchived }) => (
        <Badge tone={isArchived ? 'neutral' : 'success'}>
          {t(isArchived ? 'isArchived' : 'open')}
        </Badge>
      ),
    },
  ];

  const actions = (
    <>
      <ImportButton types={data.items} />
      <Button
        component={RouterLink}
        to={editorFor().path}
        variant="contained"
        color="primary"
        startIcon={<Plus />}
      >
        {t('newType')}
      </Button>
    </>
  );

  return (
    <Page heading={t('requestTypes')} subheading={t('requestTypesHint')} actions={actions}>
      <Panel>
        <DataTable
          label={t('requestTypes')}
          columns={columns}
          rows={data.items.map((type) => ({ ...type, id: type.definition.key }))}
        />
      </Panel>
    </Page>
  );
}
