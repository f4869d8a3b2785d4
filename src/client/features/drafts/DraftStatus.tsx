import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';

import {
  draftActions,
  selectHasDraft,
  selectIsStorageFailing,
  selectOtherCount,
  type DraftsState,
} from './slice';
import { useText } from './texts';

/** Says whether the draft is safe, and offers to throw it away or to turn to another tab's. */
export function DraftStatus({ draftKey }: { draftKey: string }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const hasDraft = useSelector((state: { drafts: DraftsState }) => selectHasDraft(state, draftKey));
  const isFailing = useSelector(selectIsStorageFailing);
  const [isAsking, setIsAsking] = useState(false);
  const count = useSelector((state: { drafts: DraftsState }) => selectOtherCount(state, draftKey));

  if (!hasDraft && count === 0) {
    return null;
  }

  function discard(): void {
    setIsAsking(false);
    dispatch(draftActions.discarded({ key: draftKey }));
  }

  return (
    <Box
      sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1, ml: { sm: 'auto' } }}
    >
      {count > 0 && (
        <Button
          size="small"
          onClick={() => dispatch(draftActions.otherRequested({ key: draftKey }))}
        >
          {t('openOther', { count })}
        </Button>
      )}
      {hasDraft && (
        <>
          <Typography variant="caption" color={isFailing ? 'error' : 'textSecondary'}>
            {t(isFailing ? 'notSaved' : 'saved')}
          </Typography>
          <Button variant="text" size="small" onClick={() => setIsAsking(true)}>
            {t('discard')}
          </Button>
        </>
      )}
      {isAsking && (
        <ConfirmDialog
          question={t('discardQuestion')}
          explanation={t('discardExplanation')}
          action={t('discard')}
          onConfirm={discard}
          onClose={() => setIsAsking(false)}
        />
      )}
    </Box>
  );
}
