import { TOTP } from 'otpauth';

import type { MovableClock } from '../time/MovableClock';

const STEP_MS = 30_000;

/** Gives a key's next one-time code. The server takes each once, so the clock may have to move. */
export function createAuthenticator(clock: MovableClock): (key: string) => string {
  const usedSteps = new Map<string, number>();
  const currentStep = (): number => Math.floor(clock.now() / STEP_MS);

  return (key) => {
    if (usedSteps.get(key) === currentStep()) {
      clock.advance(STEP_MS);
    }

    usedSteps.set(key, currentStep());

    return new TOTP({ secret: key.replaceAll(' ', '') }).generate({ timestamp: clock.now() });
  };
}
