import Stack from '@mui/material/Stack';
import type { ReactNode } from 'react';

import { TextToCopy } from '@client/ui/buttons/CopyButton';
import { Callout } from '@client/ui/feedback/Callout';
import type { FormValue, FormValues } from '@contract/forms';
import { fieldKinds } from '@contract/requests/kinds/registry';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { uiOf } from '../kinds/registry';
import { formNameOf } from './requestFields';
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

/** Finds typed values that have no field in the form because the type has changed. */
export function findLeftovers(definition: TypeDefinition, values: FormValues): string[] {
  function isShown(name: string, value: FormValue): boolean {
    if (!name.startsWith('fields.')) {
      return name !== 'amount' || definition.hasAmount;
    }

    return definition.fields.some(
      (field) => formNameOf(field) === name && uiOf(field).canShow(value, field),
    );
  }

  return Object.entries(values)
    .filter(([name, value]) => !isShown(name, value))
    .map(([, value]) => toText(value))
    .filter((text) => text.trim() !== '');
}

/** A draft does not say which kind its value was typed into, so each is asked. */
function toText(value: FormValue): string {
  return fieldKinds.map((kind) => uiOf({ kind }).leftover(value)).find(Boolean) ?? '';
}
