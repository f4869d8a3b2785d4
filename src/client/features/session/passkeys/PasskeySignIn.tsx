import Button from '@mui/material/Button';
import { KeyRound } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { Callout } from '@client/ui/feedback/Callout';

import { useText } from '../texts';
import { signInChosen, signInFormActions } from './slice';
import { usePasskeyObstacle } from './usePasskeyObstacle';

/** Where passkeys cannot work, the button says why. */
export function PasskeySignIn({ remember }: { remember: boolean }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const obstacle = usePasskeyObstacle();
  const [isExplained, setIsExplained] = useState(false);

  return (
    <>
      <Button
        size="large"
        startIcon={<KeyRound />}
        onClick={() => (obstacle ? setIsExplained(true) : dispatch(signInChosen()))}
      >
        {t('signInWithPasskey')}
      </Button>
      {isExplained && (
        <div role="alert">
          <Callout tone="info">{obstacle}</Callout>
        </div>
      )}
      {!obstacle && <Autofill remember={remember} />}
    </>
  );
}

function Autofill({ remember }: { remember: boolean }): null {
  const dispatch = useDispatch();

  useEffect(() => void dispatch(signInFormActions.shown({ remember })), [dispatch, remember]);
  useEffect(() => () => void dispatch(signInFormActions.hidden()), [dispatch]);

  return null;
}
