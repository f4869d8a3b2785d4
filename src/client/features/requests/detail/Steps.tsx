import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { Circle, CircleCheck, CircleDot, CircleX, type LucideIcon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { colour } from '@client/ui/theme/componentStyles';
import type { RequestDetail, RequestStep } from '@contract/requests/requestDetail';
import { localise } from '@contract/requests/requestTypes';

import { useText } from './texts';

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

/** Says who has signed a step, and who is awaited. */
function useStepLines(request: RequestDetail): (step: RequestStep) => string[] {
  const t = useText();
  const language = useLanguage();
  const formats = useFormats();
  const { people, total } = request.waitingFor;
  const list = (names: string[], type?: 'disjunction'): string =>
    new Intl.ListFormat(language, { type }).format(names);

  function describeAwaited({ missing, signatures }: RequestStep): string {
    const others = total > people.length ? [t('others', { count: total - people.length })] : [];
    const names = [...people.map(({ name }) => name), ...others];

    if (request.isStuck) {
      return t(missing > 1 || signatures.length > 0 ? 'stepShort' : 'stepStuck');
    }

    return missing > 1 && missing < total
      ? t('waitingForSome', { count: missing, names: list(names) })
      : t('waitingFor', { names: list(names, missing > 1 ? undefined : 'disjunction') });
  }

  return (step) => {
    const { state, decidedBy, signatures, added } = step;
    const signers = list(
      signatures.map(({ by, onBehalfOf }) =>
        onBehalfOf ? t('onBehalf', { name: by.name, absentee: onBehalfOf.name }) : by.name,
      ),
    );
    const signed = signers ? [t('signedBy', { names: signers })] : [];

    switch (state) {
      case 'open':
        return [...signed, t(request.status === 'pending' ? 'stepAhead' : 'stepNotReached')];
      case 'approved':
        return [t('approvedStep', { name: signers })];
      case 'current':
        return [
          ...signed,
          describeAwaited(step),
          ...(added.length > 0
            ? [t('mustSign', { names: list(added.map(({ name }) => name)) })]
            : []),
          ...request.absences.map(({ person, delegate }) =>
            t('away', { name: person.name, delegate: delegate.name }),
          ),
          ...(request.dueAt ? [t('due', { time: formats.instant(request.dueAt) })] : []),
        ];
      default:
        return [...signed, t(`${state}Step`, { name: decidedBy?.name ?? '' })];
    }
  };
}
