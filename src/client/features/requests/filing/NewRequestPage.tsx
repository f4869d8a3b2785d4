import { skipToken } from '@reduxjs/toolkit/query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router-dom';

import { defineRead, useRead } from '@client/api/pages';
import { Callout } from '@client/ui/feedback/Callout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { numberOf } from '@contract/requests/requests';
import type { RequestType } from '@contract/requests/requestTypes';

import { requestsApi } from '../detail/api';
import { typesRead } from '../types/api';
import { FilingForm } from './FilingForm';
import { newRequestForm } from './forms';
import { useText } from './texts';
import { TypeSwitch } from './TypeSwitch';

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
  const params = new URLSearchParams(useLocation().search);
  const wanted = params.get('type');
  const copyId = params.get('copy');
  const source = useRead(originalRead);
  const original = source.currentData;
  const { data, error, refetch } = useRead(typesRead);

  if (!data) {
    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
  }

  if (copyId && !original) {
    return source.error ? (
      <ErrorPage error={source.error} onRetry={source.refetch} />
    ) : (
      <Placeholder />
    );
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
