import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';

import { RequestForm } from '@client/features/requests';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { FormValues } from '@contract/forms';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { useText } from './texts';

/** The real form, which can be filled in but not submitted. */
export function TypePreview({ definition }: { definition: TypeDefinition }): ReactNode {
  const t = useText();
  const form = useUnsavedForm('it is a preview that is never sent');
  const [checkedValues, setCheckedValues] = useState<FormValues>();

  return (
    <Section heading={t('preview')}>
      <Panel role="group" aria-label={t('preview')} sx={{ p: 2, bgcolor: 'background.default' }}>
        <RequestForm
          definition={definition}
          state={form}

          onSubmit={() => setCheckedValues(form.values)}
        >
          <Button type="submit">{t('tryForm')}</Button>
          <Typography role="status" variant="body2" color="textSecondary">
            {checkedValues === form.values && t('formIsComplete')}
          </Typography>
        </RequestForm>
      </Panel>
    </Section>
  );
}
