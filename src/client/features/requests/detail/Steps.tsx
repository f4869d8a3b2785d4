import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { Circle, CircleCheck, CircleDot, CircleX, Undo2, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { useLanguage } from '@client/ui/texts/language';
import { colour } from '@client/ui/theme/componentStyles';
import type { RequestDetail, RequestStep } from '@contract/requests/requestDetail';
import { localise } from '@contract/requests/requestTypes';

import { useText } from './texts';
import { useStepLines } from './useStepLines';

const statusStyles: Record<RequestStep['state'], { Icon: LucideIcon; tone: string }> = {
  approved: { Icon: CircleCheck, tone: 'success-main' },
  rejected: { Icon: CircleX, tone: 'error-main' },
  returned: { Icon: Undo2, tone: 'info-main' },
  current: { Icon: CircleDot, tone: 'warning-main' },
  open: { Icon: Circle, tone: 'text-secondary' },
};

/** The request's progress through its steps, and who it is waiting for. */
export function Steps({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const describe = useStepLines(request);

  return (
    <Panel>
      <Box
        component="ol"
        aria-label={t('steps')}
        sx={{ display: 'flex', flexWrap: 'wrap', gap: 2, m: 0, p: 1.5, listStyle: 'none' }}
      >
        {request.steps.map((step, index) => {
          const { Icon, tone } = statusStyles[step.state];

          return (
            <Box
              key={index}
              component="li"
              aria-current={step.state === 'current' ? 'step' : undefined}
              sx={{ display: 'flex', gap: 1, flex: '1 1 200px' }}
            >
              <Icon color={colour(tone)} style={{ marginTop: 2, flexShrink: 0 }} />
              <Box sx={{ overflowWrap: 'anywhere' }}>
                <Typography variant="body2" sx={{ fontWeight: 600 }}>
                  <UserText>{localise(request.definition, step.name, language)}</UserText>
                </Typography>
                {describe(step).map((line) => (
                  <Typography key={line} variant="body2" color="textSecondary">
                    {line}
                  </Typography>
                ))}
              </Box>
            </Box>
          );
        })}
      </Box>
    </Panel>
  );
}
