import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { useDescribeField } from '@client/ui/texts/useDescribeField';

import {
  draftActions,
  selectHasDraft,
  selectIsStorageFailing,
  selectOpenedForm,
  selectOtherCount,
  selectSyncStatus,
  type WithDrafts,
} from '../slice';
import { isPermanent } from '../sync/unsentSaves';
import { useText } from '../texts';
import { DiscardButton } from './DiscardButton';

interface DraftStatusProps {
  draftKey: string;
  isRepeatable: boolean;
}

/** Says where the draft is saved, and offers to discard it or to turn to another. */
export function DraftStatus({ draftKey: key, isRepeatable }: DraftStatusProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const hasDraft = useSelector((state: WithDrafts) => selectHasDraft(state, key));
  const count = useSelector((state: WithDrafts) => selectOtherCount(state, key));
  const form = useSelector((state: WithDrafts) => selectOpenedForm(state, key));

  if (!hasDraft && count === 0) {
    return null;
  }

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1, width: 1 }}>
      {hasDraft && <SavedText draftKey={key} />}
      {count > 0 && (
        <Button size="small" onClick={() => dispatch(draftActions.otherRequested({ key }))}>
          {t('openOther', { count })}
        </Button>
      )}
      {hasDraft && isRepeatable && (
        <Button
          variant="text"
          size="small"
          onClick={() => dispatch(draftActions.anotherStarted({ key }))}
        >
          {t('startAnother')}
        </Button>
      )}
      {/* A restored draft has this button in its notice. */}
      {hasDraft && !form?.isRestored && (
        <DiscardButton onDiscard={() => dispatch(draftActions.discarded({ key }))} />
      )}
    </Box>
  );
}

function SavedText({ draftKey }: { draftKey: string }): ReactNode {
  const t = useText();
  const describe = useDescribeField();
  const isFailing = useSelector(selectIsStorageFailing);
  const sync = useSelector((state: WithDrafts) => selectSyncStatus(state, draftKey));
  const isInAccount = sync?.status === 'saved';
  const withDevice = isInAccount ? 'savedEverywhere' : 'saved';
  const withoutDevice = isInAccount ? 'savedInAccount' : 'notSaved';
  const error = sync?.status === 'failed' && isPermanent(sync.error) && describe(sync.error);

  return (
    <Typography
      variant="caption"
      color={error || (isFailing && !isInAccount) ? 'error' : 'textSecondary'}
      sx={{ flex: '1 1 280px' }}
    >
      {t(isFailing ? withoutDevice : withDevice)}
      {error && (
        <Box component="span" sx={{ display: 'block' }}>
          {error}
        </Box>
      )}
    </Typography>
  );
}
