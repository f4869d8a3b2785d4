import Box from '@mui/material/Box';
import FormLabel from '@mui/material/FormLabel';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { allHold, type Facts, isUnderThreshold } from '@contract/requests/conditions';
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

function requirementOf(step: StepDefinition, facts: Facts): StepRequirement {
  if (step.threshold?.currency !== facts.currency) {
    return 'otherCurrency';
  }

  return isUnderThreshold(step, facts) ? 'notNeeded' : 'from';
}

/** Which steps this request will go through. */
export function StepsPreview({ definition, policy, facts }: StepsPreviewProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const formats = useFormats();
  const labelId = useId();
  const { currency } = facts;

  function renderStep(step: StepDefinition, index: number): ReactNode {
    const { name, threshold, when } = step;
    const need = threshold && requirementOf(step, facts);
    const isSkipped = !allHold(
      when,
      { ...definition, defaultCurrency: policy.defaultCurrency },
      facts,
    );
    const note = isSkipped
      ? t('skipped')
      : need &&
        t(need, { currency, threshold: formats.money(threshold.amount, threshold.currency) });
    const Name = need === 'notNeeded' || isSkipped ? 's' : 'span';

    return (
      <li key={index}>
        <Name>
          <UserText>{localise(policy, name, language)}</UserText>
        </Name>
        {note && (
          <Typography component="span" variant="body2" color="textSecondary">
            {' · '}
            {note}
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
