import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import type { Upload } from '../slice';
import { useText } from '../texts';
import { UploadRow } from './UploadRow';

/** Drawing hundreds of rows would hold up typing. The others move up as these finish. */
const MOST_ROWS = 20;

/** For inside a `FileList`. */
export function UploadRows({ uploads }: { uploads: Upload[] }): ReactNode {
  const t = useText();

  return (
    <>
      {uploads.slice(0, MOST_ROWS).map((upload) => (
        <UploadRow key={upload.id} upload={upload} />
      ))}
      {uploads.length > MOST_ROWS && (
        <Typography component="li" variant="body2" color="textSecondary" sx={{ px: 1.5, py: 1 }}>
          {t('more', { count: uploads.length - MOST_ROWS })}
        </Typography>
      )}
    </>
  );
}
