import Stack from '@mui/material/Stack';
import type { ReactNode } from 'react';

import { TextToCopy } from '@client/ui/buttons/TextToCopy';
import { Callout } from '@client/ui/feedback/Callout';
import type { FormValues } from '@contract/forms';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { findLeftovers } from './leftovers';
import { useText } from './texts';

interface LeftoverNoticeProps {
  definition: TypeDefinition;
  values: FormValues;
}

export function LeftoverNotice({ definition, values }: LeftoverNoticeProps): ReactNode {
  const t = useText();
  const leftovers = findLeftovers(definition, values);

  return (
    leftovers.length > 0 && (
      <Stack spacing={1}>
        <Callout tone="warning">{t('leftovers')}</Callout>
        <TextToCopy text={leftovers.join('\n\n')} />
      </Stack>
    )
  );
}
