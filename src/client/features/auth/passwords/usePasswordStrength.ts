import { useDeferredValue, useEffect, useMemo, useState } from 'react';

import type {
  checkPasswordStrength,
  PasswordOwner,
  PasswordStrength,
} from '@contract/auth/passwordStrength';

/** Undefined until something is typed and the word lists have arrived. */
export function usePasswordStrength(
  typed: string,
  { name, email, username }: PasswordOwner,
): PasswordStrength | undefined {
  const [judge, setJudge] = useState<typeof checkPasswordStrength>();
  const password = useDeferredValue(typed);
  const isEmpty = password === '';

  useEffect(() => {
    if (!isEmpty) {
      import('@contract/auth/passwordStrength').then(
        (loaded) => setJudge(() => loaded.checkPasswordStrength),
        // The form works without its meter: the server applies the same rule.
        () => setJudge(undefined),
      );
    }
  }, [isEmpty]);

  return useMemo(
    () => (isEmpty ? undefined : judge?.(password, { name, email, username })),
    [judge, isEmpty, password, name, email, username],
  );
}
