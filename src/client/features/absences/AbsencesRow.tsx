import Button from '@mui/material/Button';
import { type ReactNode, useState } from 'react';

import { Row } from '@client/features/account';
import { useChosenKey } from '@client/features/drafts';
import { useFormats } from '@client/ui/texts/useFormats';

import { AbsencesDialog } from './AbsencesDialog';
import { useListAbsencesQuery } from './api';
import { useText } from './texts';

/** The user's own absences, on their account page. */
export default function AbsencesRow(): ReactNode {
  const t = useText();
  const formats = useFormats();
  const [isPlanning, setIsPlanning] = useState(useChosenKey() === 'absence:');
  const { data } = useListAbsencesQuery(undefined);

  const planned = data?.items.map(({ id, delegate, from, to }) => (
    <div key={id}>
      {t('absence', { from: formats.date(from), to: formats.date(to), name: delegate.name })}
    </div>
  ));

  return (
    <Row title={t('absences')} detail={planned?.length ? planned : t('nonePlanned')}>
      <Button onClick={() => setIsPlanning(true)}>{t('planAbsence')}</Button>
      {isPlanning && <AbsencesDialog onClose={() => setIsPlanning(false)} />}
    </Row>
  );
}
