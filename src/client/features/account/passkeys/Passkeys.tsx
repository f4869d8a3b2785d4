import type { ReactNode } from 'react';

import { Section } from '@client/ui/display/Section';
import { Callout } from '@client/ui/feedback/Callout';

import { useListPasskeysQuery } from '../api';
import { LoadedRows, Row } from '../Rows';
import { useText } from '../texts';
import { PasskeyRow } from './PasskeyRow';
import { useAddPasskey } from './useAddPasskey';

export function Passkeys(): ReactNode {
  const t = useText();
  const passkeys = useListPasskeysQuery();
  const { button, error, obstacle } = useAddPasskey();

  return (
    <Section heading={t('passkeys')} action={button}>
      {error}
      {obstacle && <Callout tone="info">{obstacle}</Callout>}
      <LoadedRows query={passkeys}>
        {({ items }) =>
          items.length === 0 ? (
            <Row title={t('noPasskeys')} detail={t('passkeysAbout')} />
          ) : (
            items.map((passkey) => <PasskeyRow key={passkey.id} passkey={passkey} />)
          )
        }
      </LoadedRows>
    </Section>
  );
}
