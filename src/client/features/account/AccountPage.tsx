import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { defineRead } from '@client/api/pages';
import { selectUser, selectSite } from '@client/features/session';
import { Section } from '@client/ui/display/Section';
import { Page } from '@client/ui/pages/Page';

import { accountApi, useReadSecurityQuery } from './api';
import { credentialChangeSaga } from './credentialChangeSaga';
import { Devices, SignOutOffer } from './Devices';
import { IdentityRows } from './IdentityRows';
import { Passkeys } from './passkeys/Passkeys';
import { LoadedRows, Rows } from './Rows';
import { SecondFactorRows } from './secondFactor/SecondFactorRows';
import { PasswordRow, AddressRow, NameRow, PreferenceRows, RequestRows } from './SettingRows';
import { useText } from './texts';
import { Tokens } from './Tokens';

const { endpoints } = accountApi;

export const reads = [
  defineRead(endpoints.readSecurity),
  defineRead(endpoints.readMailChoice),
  defineRead(endpoints.listPasskeys),
  defineRead(endpoints.listDevices),
  defineRead(endpoints.listTokens),
];

export const sagas = { credentialChangeSaga };

export default function AccountPage(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const { strapiUrl } = useSelector(selectSite);
  const security = useReadSecurityQuery();

  return (
    user && (
      <Page heading={t('heading')} narrow>
        <Section heading={t('profile')}>
          <Rows>
            <NameRow name={user.name} />
            <AddressRow email={user.email} />
            <PreferenceRows />
          </Rows>
        </Section>

        <RequestRows />
        <Section heading={t('signingIn')}>
          <LoadedRows query={security}>
            {(data) => (
              <>
                <PasswordRow
                  user={user}
                  hasPassword={data.hasPassword || strapiUrl !== undefined}
                />
                <SecondFactorRows security={data} />
                {!strapiUrl && <IdentityRows />}
              </>
            )}
          </LoadedRows>
        </Section>

        <SignOutOffer />
        <Passkeys />
        <Devices />
        <Tokens user={user} />
      </Page>
    )
  );
}
