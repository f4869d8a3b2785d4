import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { KeyRound, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { defineRead } from '@client/api/pages';
import { useChosenKey } from '@client/features/drafts';
import { selectSite } from '@client/features/session';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { Page } from '@client/ui/pages/Page';
import { presets } from '@contract/auth/providers';

import { offeredProvidersSaga, providersApi, useListProvidersQuery } from './api';
import { ProviderCard } from './ProviderCard';
import { ProviderDialog } from './ProviderDialog';
import { presetDraftKey, presetNames } from './providerForm';
import { useText } from './texts';

export const reads = [defineRead(providersApi.endpoints.listProviders)];
export const sagas = { offeredProvidersSaga };

export default function ProvidersPage(): ReactNode {
  const t = useText();
  const { strapiUrl } = useSelector(selectSite);
  const { data: list, error, refetch } = useListProvidersQuery();
  const chosenKey = useChosenKey();
  const [adding, setAdding] = useState(
    presets.find((preset) => presetDraftKey(preset) === chosenKey),
  );

  if (strapiUrl) {
    return (
      <Page narrow heading={t('heading')} subheading={t('about')}>
        <Panel>
          <EmptyState icon={KeyRound} title={t('inStrapi')} hint={t('inStrapiHint')} />
        </Panel>
      </Page>
    );
  }

  return (
    <Page narrow heading={t('heading')} subheading={t('about')}>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {!list && !error && <Placeholder />}
      {list?.items.length === 0 && (
        <Panel>
          <EmptyState icon={KeyRound} title={t('empty')} hint={t('emptyHint')} />
        </Panel>
      )}
      {list?.items.map((provider) => (
        <ProviderCard key={provider.id} provider={provider} redirectBase={list.redirectBase} />
      ))}

      {list && (
        <Section heading={t('add')}>
          <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1 }}>
            {presets.map((preset) => (
              <Button key={preset} startIcon={<Plus />} onClick={() => setAdding(preset)}>
                {presetNames[preset]}
              </Button>
            ))}
          </Stack>
        </Section>
      )}

      {list && adding && (
        <ProviderDialog
          preset={adding}
          redirectBase={list.redirectBase}
          onClose={() => setAdding(undefined)}
        />
      )}
    </Page>
  );
}
