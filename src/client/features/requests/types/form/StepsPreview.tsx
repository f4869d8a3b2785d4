import Box from '@mui/material/Box';
import FormLabel from '@mui/material/FormLabel';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { allHold, type Facts } from '@contract/requests/conditions';
import { parseAmount } from '@contract/requests/money';
import {
  localise,
  type StepDefinition,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

import { useText } from './texts';

interface StepsPreviewProps {
  definition: TypeDefinition;
  /** The steps in force, which for an edit may be newer than its form. */
  policy: TypeDefinition;
  facts: Facts;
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

/** Which steps this request will go through. */
export function StepsPreview({ definition, policy, facts }: StepsPreviewProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const formats = useFormats();
  const labelId = useId();
  const { amount, currency } = facts;

  function renderStep({ name, threshold, when }: StepDefinition, index: number): ReactNode {
    const need = threshold && requirementOf(threshold, amount ?? '', currency);
    const isSkipped = !allHold(
      when,
      { ...definition, defaultCurrency: policy.defaultCurrency },
      facts,
    );
    const Name = need === 'notNeeded' || isSkipped ? 's' : 'span';

    return (
      <li key={index}>
        <Name>
          <UserText>{localise(policy, name, language)}</UserText>
        </Name>
        {isSkipped && (
          <Typography component="span" variant="body2" color="textSecondary">
            {' · '}
            {t('skipped')}
          </Typography>
        )}
        {need && !isSkipped && (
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
        {policy.steps.map(renderStep)}
      </Box>
    </div>
  );
}
