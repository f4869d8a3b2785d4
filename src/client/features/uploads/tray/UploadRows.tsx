import LinearProgress from '@mui/material/LinearProgress';
import Typography from '@mui/material/Typography';
import { FolderOpen, Pause, Play, RotateCw, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';

import { useThunkDispatch } from '@client/api/useThunkDispatch';
import { IconAction, type IconActionProps } from '@client/ui/buttons/IconAction';
import { FileRow } from '@client/ui/display/FileRow';
import { useText as useUiText } from '@client/ui/texts/texts';
import { useDescribe } from '@client/ui/texts/useDescribe';
import { useFormats } from '@client/ui/texts/useFormats';
import type { ApiError } from '@contract/http/apiError';

import { openPicker } from '../openPicker';
import { type Upload, uploadActions } from '../slice';
import { useText } from '../texts';
import { uploadFiles } from '../uploadFiles';

const toggles = {
  running: { icon: Pause, label: 'pause', event: uploadActions.paused },
  paused: { icon: Play, label: 'resume', event: uploadActions.resumed },
  failed: { icon: RotateCw, label: 'retry', event: uploadActions.retried },
} as const;

const UploadRow = memo(function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const t = useText();
  const uiText = useUiText();
  const describe = useDescribe();
  const describeProgress = useProgressText();
  const dispatch = useThunkDispatch();
  const { name, size, sent, phase, draftKey } = upload;
  const ids = [upload.id];

  function describeError(error: ApiError): string {
    const id = error.requestId;

    return id ? `${describe(error)} ${uiText('reference', { id })}` : describe(error);
  }

  function describePhase(): string {
    switch (phase.status) {
      case 'sending':
        return sent < size ? describeProgress({ sent, size, ...phase }) : t('finishing');
      case 'waiting':
        return t(phase.reason);
      case 'paused':
        return `${t('paused')} · ${describeProgress({ sent, size })}`;
      case 'failed':
        return describeError(phase.failure);
      case 'queued':
        return t('queued');
      default:
        return t('interrupted');
    }
  }

  // One button whose meaning changes, so that it keeps the keyboard's focus.
  function mainAction(): IconActionProps {
    if (phase.status === 'interrupted') {
      const pick = (): void =>
        openPicker('files', (files) => dispatch(uploadFiles(files, draftKey, ids)));

      return { icon: FolderOpen, label: t('pickAgain', { name }), onClick: pick };
    }

    const { status } = phase;
    const { icon, label, event } =
      toggles[status === 'paused' || status === 'failed' ? status : 'running'];

    return { icon, label: t(label, { name }), onClick: () => dispatch(event({ ids })) };
  }

  // Never indeterminate: that animation lays the page out in every frame.
  const progress = (sent > 0 || phase.status === 'sending') && (
    <LinearProgress
      aria-label={name}
      color={phase.status === 'sending' ? 'primary' : 'inherit'}
      variant="determinate"
      value={sent < size ? (100 * sent) / size : 100}
      sx={{ my: 0.5 }}
    />
  );

  return (
    <FileRow
      name={name}
      note={describePhase()}
      isFailed={phase.status === 'failed'}
      progress={progress}
      actions={
        <>
          <IconAction {...mainAction()} />
          <IconAction
            icon={X}
            label={t('cancel', { name })}
            onClick={() => dispatch(uploadActions.cancelled({ ids }))}
          />
        </>
      }
    />
  );
});

/** Rendering hundreds of rows would slow down typing. The rest appear as these finish. */
const MAX_ROWS = 20;

/** Render this inside a `FileList`. */
export function UploadRows({ uploads }: { uploads: Upload[] }): ReactNode {
  const t = useText();

  return (
    <>
      {uploads.slice(0, MAX_ROWS).map((upload) => (
        <UploadRow key={upload.id} upload={upload} />
      ))}
      {uploads.length > MAX_ROWS && (
        <Typography component="li" variant="body2" color="textSecondary" sx={{ px: 1.5, py: 1 }}>
          {t('more', { count: uploads.length - MAX_ROWS })}
        </Typography>
      )}
    </>
  );
}

interface Progress {
  sent: number;
  size: number;
  bytesPerSecond?: number | null;
}

export function useProgressText(): (progress: Progress) => string {
  const t = useText();
  const formats = useFormats();

  return ({ sent, size, bytesPerSecond }) => {
    const amount = t('progress', { sent: formats.bytes(sent), size: formats.bytes(size) });

    if (!bytesPerSecond) {
      return amount;
    }

    const time = formats.duration(Math.ceil((size - sent) / bytesPerSecond));

    return `${amount} · ${t('pace', { speed: formats.bytes(bytesPerSecond), time })}`;
  };
}
