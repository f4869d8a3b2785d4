import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';

import { RequestForm } from '@client/features/requests';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import type { FormValue, FormValues } from '@contract/forms';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { useText } from './texts';

/** The real form, which can be filled in but not submitted. */
export function TypePreview({ definition }: { definition: TypeDefinition }): ReactNode {
  const t = useText();
  const [values, setValues] = useState<FormValues>({});
  const [isComplete, setIsComplete] = useState(false);

  function change(name: string, value: FormValue): void {
    setValues((before) => ({ ...before, [name]: value }));
    setIsComplete(false);
  }

  return (
    <Section heading={t('preview')}>
      <Panel role="group" aria-label={t('preview')} sx={{ p: 2, bgcolor: 'background.default' }}>
        <RequestForm
          definition={definition}
          values={values}
          onChange={change}
          onSubmit={() => setIsComplete(true)}
        >
          <Button type="submit">{t('tryForm')}</Button>
          <Typography role="status" variant="body2" color="textSecondary">
            {isComplete && t('formIsComplete')}
          </Typography>
        </RequestForm>
      </Panel>
    </Section>
  );
}
