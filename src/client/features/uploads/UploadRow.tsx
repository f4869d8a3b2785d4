import LinearProgress from '@mui/material/LinearProgress';
import { RotateCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { FileRow } from '@client/ui/FileRow';
import { IconAction } from '@client/ui/IconAction';
import { useDescribe } from '@client/ui/texts/useDescribe';
import { useFormats } from '@client/ui/texts/useFormats';

import { uploadActions, type Upload } from './slice';
import { useText } from './texts';

export function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const describe = useDescribe();
  const dispatch = useDispatch();
  const { id, name, size } = upload;

  function describePhase(): string {
    switch (upload.status) {
      case 'queued':
        return t('queued');
      case 'failed':
        return describe(upload.failure);
      case 'sending':
        return upload.sent < size
          ? t('progress', { sent: formats.bytes(upload.sent), size: formats.bytes(size) })
          : t('finishing');
    }
  }

  return (
    <FileRow
      name={name}
      note={describePhase()}
      isFailed={upload.status === 'failed'}
      progress={
        upload.status === 'sending' && (
          <LinearProgress
            aria-label={name}
            variant="determinate"
            value={(100 * upload.sent) / (size || 1)}
            sx={{ my: 0.5 }}
          />
        )
      }
      actions={
        <>
          {upload.status === 'failed' && (
            <IconAction
              icon={RotateCw}
              label={t('retry', { name })}
              onClick={() => dispatch(uploadActions.retried({ id }))}
            />
          )}
          <IconAction
            icon={X}
            label={t('cancel', { name })}
            onClick={() => dispatch(uploadActions.cancelled({ id }))}
          />
        </>
      }
    />
  );
}
