import Button from '@mui/material/Button';
import { KeyRound } from 'lucide-react';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useSaga } from '@client/api/useSaga';
import { Callout } from '@client/ui/feedback/Callout';

import { useText } from '../texts';
import { signInChosen } from './actions';
import { passkeySignInSaga } from './passkeySignInSaga';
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
      {!obstacle && <RunningSaga remember={remember} />}
    </>
  );
}

function RunningSaga({ remember }: { remember: boolean }): ReactNode {
  const isRemembered = useRef(remember);

  useEffect(() => {
    isRemembered.current = remember;
  });

  useSaga({
    passkeySignInSaga: useCallback(() => passkeySignInSaga(() => isRemembered.current), []),
  });

  return null;
}
