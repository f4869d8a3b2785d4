import type { ReactNode } from 'react';

import { useFormats } from '@client/ui/texts/useFormats';

import { useListAbsencesQuery } from './api';
import { useText } from './texts';

/** The user's own absences, a line each. */
export function PlannedAbsences({ whenNone }: { whenNone: string }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const { data } = useListAbsencesQuery(undefined);

  return data?.items.length
    ? data.items.map(({ id, delegate, from, to }) => (
        <div key={id}>
          {t('absence', { from: formats.date(from), to: formats.date(to), name: delegate.name })}
        </div>
      ))
    : whenNone;
}
