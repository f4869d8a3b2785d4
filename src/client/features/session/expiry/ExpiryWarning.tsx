import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { Panel } from '@client/ui/display/Panel';

import { stayRequested } from '../actions';
import { selectExpiryReason } from '../slice';
import { useText } from '../texts';

/** Does not take the focus, and only its button takes clicks, so the page stays usable. */
export default function ExpiryWarning(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const ending = useSelector(selectExpiryReason);

  return (
    <div aria-live="polite">
      {ending && (
        <Panel
          sx={{
            position: 'fixed',
            top: { xs: 52, md: 4 },
            insetInline: 12,
            zIndex: 'snackbar',
            display: 'flex',
            alignItems: 'center',
            gap: 1.25,
            width: 'fit-content',
            mx: 'auto',
            px: 1.5,
            py: 0.75,
            borderColor: 'warning.main',
            boxShadow: 4,
            pointerEvents: 'none',
          }}
        >
          <Clock />
          <Typography variant="body2">
            {t(ending === 'idle' ? 'endingIdle' : 'endingAbsolute')}
          </Typography>
          {ending === 'idle' && (
            <Button
              size="small"
              variant="contained"
              color="primary"
              sx={{ flex: 'none', pointerEvents: 'auto' }}
              onClick={() => dispatch(stayRequested())}
            >
              {t('stay')}
            </Button>
          )}
        </Panel>
      )}
    </div>
  );
}
