import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { typesRead, useListRequestTypesQuery } from '@client/features/requests';
import { AddButton } from '@client/ui/buttons/AddButton';
import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import { localise, type RequestType } from '@contract/requests/requestTypes';
import { isolate } from '@locales/bidi';

import { ImportButton } from './ImportButton';
import { useText } from './texts';
import { editorFor } from './typeForm';

export const reads = [typesRead];

export default function RequestTypesPage(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { data, error, refetch } = useListRequestTypesQuery();

  if (!data) {
    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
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
            <UserText>{localise(definition, definition.name, language)}</UserText>
          </Link>
          <Typography variant="body2" color="textSecondary">
            {definition.steps
              .map(({ name }) => isolate(localise(definition, name, language)))
              .join(' → ')}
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
      <AddButton component={RouterLink} to={editorFor().path}>
        {t('newType')}
      </AddButton>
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
