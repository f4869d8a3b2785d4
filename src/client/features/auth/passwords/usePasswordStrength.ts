import { useDeferredValue, useEffect, useMemo, useState } from 'react';

import type {
  checkPasswordStrength,
  PasswordOwner,
  PasswordStrength,
} from '@contract/auth/passwordStrength';

/** Undefined until something is typed and the word lists have loaded. */
export function usePasswordStrength(
  typed: string,
  { name, email, username }: PasswordOwner,
): PasswordStrength | undefined {
  const [checkStrength, setCheckStrength] = useState<typeof checkPasswordStrength>();
  const password = useDeferredValue(typed);
  const isEmpty = password === '';

  useEffect(() => {
    if (!isEmpty) {
      import('@contract/auth/passwordStrength').then(
        (loaded) => setCheckStrength(() => loaded.checkPasswordStrength),
        // The form works without its meter: the server applies the same rule.
        () => setCheckStrength(undefined),
      );
    }
  }, [isEmpty]);

  return useMemo(
    () => (isEmpty ? undefined : checkStrength?.(password, { name, email, username })),
    [checkStrength, isEmpty, password, name, email, username],
  );
}
