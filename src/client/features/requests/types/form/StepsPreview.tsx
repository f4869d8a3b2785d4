import Box from '@mui/material/Box';
import FormLabel from '@mui/material/FormLabel';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';

import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { parseAmount } from '@contract/requests/money';
import {
  localise,
  type StepDefinition,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

import { useText } from './texts';

interface StepsPreviewProps {
  definition: TypeDefinition;
  /** A plain decimal, or '' while there is none. */
  amount: string;
  currency: string;
}

type StepRequirement = 'from' | 'notNeeded' | 'otherCurrency';

function requirementOf(
  threshold: NonNullable<StepDefinition['threshold']>,
  amount: string,
  currency: string,
): StepRequirement {
  if (threshold.currency !== currency) {
    return 'otherCurrency';
  }

  const asked = parseAmount(amount, currency);
  const limit = parseAmount(threshold.amount, currency);

  return asked.ok && limit.ok && asked.minorUnits < limit.minorUnits ? 'notNeeded' : 'from';
}

/** Which steps this amount will go through. */
export function StepsPreview({ definition, amount, currency }: StepsPreviewProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const formats = useFormats();
  const labelId = useId();

  function renderStep({ name, threshold }: StepDefinition, index: number): ReactNode {
    const need = threshold && requirementOf(threshold, amount, currency);
    const Name = need === 'notNeeded' ? 's' : 'span';

    return (
      <li key={index}>
        <Name>{localise(definition, name, language)}</Name>
        {need && (
          <Typography component="span" variant="body2" color="textSecondary">
            {' · '}
            {t(need, { currency, threshold: formats.money(threshold.amount, threshold.currency) })}
          </Typography>
        )}
      </li>
    );
  }

  return (
    <div>
      <FormLabel id={labelId} component="div">
        {t('steps')}
      </FormLabel>
      <Box
        component="ol"
        aria-labelledby={labelId}
        sx={{ m: 0, mt: 0.5, pl: 2.5, typography: 'body2', overflowWrap: 'anywhere' }}
      >
        {definition.steps.map(renderStep)}
      </Box>
    </div>
  );
}
