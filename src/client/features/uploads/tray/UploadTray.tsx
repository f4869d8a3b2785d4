import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectIsExpired } from '@client/features/session';
import { FileList } from '@client/ui/display/FileRow';
import { Panel } from '@client/ui/display/Panel';
import { floating, hairline } from '@client/ui/theme/componentStyles';

import {
  hasLocalFile,
  isInProgress,
  selectQueue,
  uploadActions,
  type Status,
  type Upload,
  type Queue,
} from '../slice';
import { useText } from '../texts';
import { UploadRows, useProgressText } from './UploadRows';
import { useThrottled } from './useThrottled';

const sum = (uploads: Upload[], measure: (upload: Upload) => number): number =>
  uploads.reduce((total, upload) => total + measure(upload), 0);

const inPhase = (uploads: Upload[], status: Status): Upload[] =>
  uploads.filter(({ phase }) => phase.status === status);

/** The upload queue, shown in a corner of every page while it is not empty. */
export default function UploadTray(): ReactNode {
  const queue = useThrottled(useSelector(selectQueue));
  const isExpired = useSelector(selectIsExpired);

  return queue.uploads.length > 0 && !isExpired && <Tray {...queue} />;
}

const Tray = memo(function Tray({ uploads, finishedBytes }: Queue): ReactNode {
  const t = useText();
  const [choice, setChoice] = useState<boolean>();

  // A form lists its own attachments, so the tray starts closed if there are no other uploads.
  const isOpen =
    choice ?? uploads.some((upload) => upload.draftKey === null || !hasLocalFile(upload));

  return (
    <Panel
      role="region"
      aria-label={t('uploads')}
      sx={{
        ...floating,
        position: 'fixed',
        right: 12,
        bottom: 12,
        zIndex: 'drawer',
        width: 'min(400px, 100vw - 24px)',
      }}
    >
      <ButtonBase
        aria-expanded={isOpen}
        onClick={() => setChoice(!isOpen)}
        sx={{ width: '100%', px: 1.5, py: 1, textAlign: 'left' }}
      >
        <Summary uploads={uploads} finishedBytes={finishedBytes} />
        {isOpen ? <ChevronDown /> : <ChevronUp />}
      </ButtonBase>

      {isOpen && (
        <>
          <FileList
            sx={{ maxHeight: '36dvh', overflowY: 'auto', borderWidth: '1px 0 0', borderRadius: 0 }}
          >
            <UploadRows uploads={uploads} />
          </FileList>
          {uploads.length > 1 && <ActionsOnAll uploads={uploads} />}
        </>
      )}
    </Panel>
  );
});

function Summary({ uploads, finishedBytes }: Queue): ReactNode {
  const t = useText();
  const describeProgress = useProgressText();

  const inProgress = uploads.filter(isInProgress);
  const failures = inPhase(uploads, 'failed').length;

  const progress = {
    sent: finishedBytes + sum(inProgress, ({ sent }) => sent),
    size: finishedBytes + sum(inProgress, ({ size }) => size),
    bytesPerSecond: sum(inProgress, ({ phase }) =>
      phase.status === 'sending' ? (phase.bytesPerSecond ?? 0) : 0,
    ),
  };

  return (
    <Box component="span" sx={{ flex: 1, display: 'grid' }}>
      <Typography component="span" variant="h3">
        {inProgress.length > 0
          ? t('uploading', { count: inProgress.length })
          : t('unfinished', { count: uploads.length })}
        {failures > 0 && (
          <Box component="span" sx={{ ml: 1, color: 'error.main' }}>
            {t('failedCount', { count: failures })}
          </Box>
        )}
      </Typography>
      {progress.sent < progress.size && (
        <Typography component="data" variant="caption" color="textSecondary">
          {describeProgress(progress)}
        </Typography>
      )}
    </Box>
  );
}

function ActionsOnAll({ uploads }: { uploads: Upload[] }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();

  const actions = [
    { label: t('pauseAll'), event: uploadActions.paused, targets: uploads.filter(isInProgress) },
    { label: t('resumeAll'), event: uploadActions.resumed, targets: inPhase(uploads, 'paused') },
    { label: t('retryAll'), event: uploadActions.retried, targets: inPhase(uploads, 'failed') },
    { label: t('cancelAll'), event: uploadActions.cancelled, targets: uploads },
  ];

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 0.5, p: 0.75, borderTop: hairline }}>
      {actions
        .filter(({ targets }) => targets.length > 0)
        .map(({ label, event, targets }) => (
          <Button
            key={label}
            variant="text"
            size="small"
            onClick={() => dispatch(event({ ids: targets.map(({ id }) => id) }))}
          >
            {label}
          </Button>
        ))}
    </Box>
  );
}
