import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import type { SxProps } from '@mui/material/styles';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { useHistory, useRouteMatch } from 'react-router-dom';

import { PASSKEY_CANCELLED } from '@client/api/authenticator';
import { selectIsExpired } from '@client/features/session';
import { IconAction } from '@client/ui/buttons/IconAction';
import { Callout } from '@client/ui/feedback/Callout';
import { useDescribeField } from '@client/ui/texts/useDescribeField';

import { decisionActions, selectDecisions, type UnconfirmedDecision } from '../decisions/slice';
import { useText } from '../decisions/texts';
import { useOpenId } from './useOpenId';

/** After these, the server may have stored the decision all the same. */
const UNCERTAIN_CODES = ['unreachable', 'unexpected_answer'];

interface Props {
  onOpen: (id: string) => void;
}

/** Names each decision that failed after its form was left, until it is opened or dismissed. */
export function FailedDecisions({ onOpen, sx }: Props & { sx: SxProps }): ReactNode {
  const failed = Object.values(useSelector(selectDecisions)).filter(({ error }) => error);

  return (
    failed.length > 0 && (
      <Box sx={sx}>
        <Stack spacing={1} sx={{ maxHeight: '40dvh', overflowY: 'auto' }}>
          {failed.map((decision) => (
            <FailedDecision key={decision.id} {...decision} onOpen={onOpen} />
          ))}
        </Stack>
      </Box>
    )
  );
}

function FailedDecision(props: Props & UnconfirmedDecision): ReactNode {
  const { id, number, title, error, onOpen } = props;
  const t = useText();
  const describe = useDescribeField();
  const dispatch = useDispatch();
  const code = error?.code ?? 'page_crashed';

  const actions = (
    <>
      <Button size="small" onClick={() => onOpen(id)}>
        {t('open', { number })}
      </Button>
      <IconAction
        icon={X}
        label={t('dismiss')}
        onClick={() => dispatch(decisionActions.failureSeen({ id }))}
      />
    </>
  );

  return (
    <Callout tone="error" action={actions}>
      <Box sx={{ fontWeight: 600 }}>
        {t(UNCERTAIN_CODES.includes(code) ? 'unconfirmed' : 'failed', { number, title })}
      </Box>
      {code === PASSKEY_CANCELLED
        ? t('notSigned')
        : describe(error?.errors?.[0] ?? { ...error, code })}
    </Callout>
  );
}

/** On every page. A review is modal, so it shows the failures itself. */
export default function FailedDecisionsBanner(): ReactNode {
  const history = useHistory();
  const isExpired = useSelector(selectIsExpired);
  const [openId] = useOpenId();
  const isReviewing = useRouteMatch('/approvals/pending') !== null && openId !== null;

  return (
    !isExpired &&
    !isReviewing && (
      <FailedDecisions
        onOpen={(id) => history.push(`/requests/${id}`)}
        sx={{
          position: 'fixed',
          inset: '56px 8px auto',
          zIndex: 'drawer',
          maxWidth: 640,
          mx: 'auto',
          borderRadius: 1,
          bgcolor: 'background.paper',
        }}
      />
    )
  );
}
