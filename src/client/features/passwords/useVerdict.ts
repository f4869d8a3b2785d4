import { useDeferredValue, useEffect, useMemo, useState } from 'react';

import type { judgePassword, PasswordOwner, Verdict } from '@contract/passwordStrength';

/** Undefined until something is typed and the word lists have arrived. */
export function useVerdict(
  typed: string,
  { name, email, username }: PasswordOwner,
): Verdict | undefined {
  const [judge, setJudge] = useState<typeof judgePassword>();
  const password = useDeferredValue(typed);
  const isEmpty = password === '';

  useEffect(() => {
    if (!isEmpty) {
      import('@contract/passwordStrength').then(
        (loaded) => setJudge(() => loaded.judgePassword),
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
