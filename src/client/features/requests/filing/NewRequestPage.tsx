import type { ReactNode } from 'react';
import { useLocation } from 'react-router-dom';

import { Callout } from '@client/ui/feedback/Callout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import { localise, type RequestType } from '@contract/requests/requestTypes';

import { useListRequestTypesQuery } from '../types/api';
import { FilingForm } from './FilingForm';
import { useText } from './texts';
import { TypeSwitch } from './TypeSwitch';

const DEFAULT_TYPE = 'purchase-order';

const findType = (types: RequestType[], key: string): RequestType | undefined =>
  types.find(({ definition }) => definition.key === key);

export default function NewRequestPage(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const wanted = new URLSearchParams(useLocation().search).get('type');
  const { data, error, refetch } = useListRequestTypesQuery();

  if (!data) {
    return error ? <ErrorPage error={error} onRetry={refetch} /> : <Placeholder />;
  }

  const offered = data.items.filter(({ isArchived }) => !isArchived);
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

      {type && (
        <FilingForm
          key={type.definition.key}
          draftKey={`new-request:${type.definition.key}`}
          definition={type.definition}
          draftOptions={{
            title: localise(type.definition, type.definition.name, language),
            path: `/requests/new?type=${type.definition.key}`,
            isRepeatable: true,
          }}
          submitLabel={t('submit')}
          toSubmission={(request) => ({
            request: { ...request, type: type.definition.key, typeRevision: type.revision },
          })}
        />
      )}
    </Page>
  );
}
