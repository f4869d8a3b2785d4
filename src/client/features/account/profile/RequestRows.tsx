import Button from '@mui/material/Button';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';

import { Panels } from '@client/features/loading';
import { Section } from '@client/ui/display/Section';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { mailChoices } from '@contract/notifications/inbox';

import { useChooseMailMutation, useReadMailChoiceQuery } from '../api';
import { LoadedRows, Row } from '../Rows';
import { useText } from '../texts';

export function RequestRows(): ReactNode {
  const t = useText();
  const preference = useReadMailChoiceQuery();
  const [chooseMail, { error }] = useChooseMailMutation();

  return (
    <Section heading={t('approvals')}>
      {error && <ErrorCallout error={error} />}
      <LoadedRows query={preference}>
        {({ mail }) => (
          <>
            <Row title={t('mailChoice')} detail={t('mailChoiceAbout')}>
              {mailChoices.map((choice) => (
                <Button
                  key={choice}
                  aria-pressed={choice === mail}
                  startIcon={choice === mail && <Check />}
                  onClick={() => chooseMail(choice)}
                >
                  {t(choice)}
                </Button>
              ))}
            </Row>
            <Panels slot="approvalSettings" props={{}} />
          </>
        )}
      </LoadedRows>
    </Section>
  );
}
