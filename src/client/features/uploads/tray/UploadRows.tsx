import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import type { Upload } from '../slice';
import { useText } from '../texts';
import { UploadRow } from './UploadRow';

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
