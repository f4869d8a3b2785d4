import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { skipToken } from '@reduxjs/toolkit/query';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { defineRead, usePageUrl, useRead } from '@client/api/pages';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import { numberOf } from '@contract/requests/requests';
import { localise, type RequestType } from '@contract/requests/requestTypes';

import { requestsApi } from '../api';
import { typesRead } from '../types/api';
import { FilingForm } from './FilingForm';
import { newRequestForm } from './forms';
import { useText } from './texts';

const DEFAULT_TYPE = 'purchase-order';

const findType = (types: RequestType[], key: string): RequestType | undefined =>
  types.find(({ definition }) => definition.key === key);

const originalRead = defineRead(
  requestsApi.endpoints.getRequest,
  ({ query }) => query.copy || skipToken,
);

export const reads = [originalRead, typesRead];

export default function NewRequestPage(): ReactNode {
  const t = useText();
  const { type: wanted, copy: copyId } = usePageUrl().query;
  const source = useRead(originalRead);
  const original = source.currentData;
  const types = useRead(typesRead);
  const { data } = types;

  if (!data || (copyId && !original)) {
    const { error, refetch } = data ? source : types;

    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
  }

  const isBarred = ({ definition }: RequestType): boolean =>
    data.caller?.barredTypes.includes(definition.key) ?? false;
  const offered = data.items.filter((each) => !each.isArchived && !isBarred(each));
  const type = wanted
    ? findType(data.items, wanted)
    : (findType(offered, DEFAULT_TYPE) ?? offered[0]);

  return (
    <Page heading={t('newRequest')} narrow>
      {offered.length > 0 && <TypeSwitch types={offered} current={type} />}
      {!type && (
        <Callout tone="warning">{t(offered.length > 0 ? 'unknownType' : 'noTypes')}</Callout>
      )}
      {type?.isArchived && <Callout tone="warning">{t('archivedType')}</Callout>}

      {type && isBarred(type) && <Callout tone="warning">{t('barredType')}</Callout>}
      {original && <Callout tone="info">{t('copied', { number: numberOf(original) })}</Callout>}
      {type && (
        <FilingForm
          key={original?.id ?? type.definition.key}
          define={(groupIds) => newRequestForm(type, groupIds, original)}
          submitLabel={t('submit')}
        />
      )}
    </Page>
  );
}

function TypeSwitch({
  types,
  current,
}: {
  types: RequestType[];
  current?: RequestType;
}): ReactNode {
  const t = useText();
  const language = useLanguage();

  return (
    <Box component="nav" aria-label={t('types')} sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
      {types.map((type) => (
        <Button
          key={type.definition.key}
          component={Link}
          to={`/requests/new?${new URLSearchParams({ type: type.definition.key })}`}
          replace
          size="small"
          sx={{ maxWidth: 1, whiteSpace: 'normal', overflowWrap: 'anywhere' }}
          {...(type === current && {
            'aria-current': 'page',
            color: 'primary',
            startIcon: <Check />,
          })}
        >
          <UserText>{localise(type.definition, type.definition.name, language)}</UserText>
        </Button>
      ))}
    </Box>
  );
}
