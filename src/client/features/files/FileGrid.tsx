import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { useFormats } from '@client/ui/texts/useFormats';
import { withoutBidiControls } from '@locales/bidi';

import { FileLink } from './FileLink';
import type { FileLayoutProps } from './FileTable';
import { useText } from './texts';
import { Thumbnail } from './Thumbnail';

export function FileGrid({ files, actionsFor }: FileLayoutProps): ReactNode {
  const t = useText();
  const formats = useFormats();

  return (
    <Box
      component="ul"
      aria-label={t('files')}
      sx={{
        display: 'grid',
        gridTemplateColumns: 'repeat(auto-fill, minmax(148px, 1fr))',
        gap: 2,
        m: 0,
        p: 1.5,
        listStyle: 'none',
      }}
    >
      {files.map((file) => (
        <li key={file.id}>
          <FileLink file={file}>
            <Thumbnail file={file} large />
            <Typography
              component="span"
              variant="body2"
              title={withoutBidiControls(file.name)}
              noWrap
              sx={{ display: 'block', mt: 0.75, fontWeight: 500 }}
            >
              <UserText isFileName>{file.name}</UserText>
            </Typography>
          </FileLink>
          <Box
            sx={{
              display: 'flex',
              alignItems: 'center',
              justifyContent: 'space-between',
              mt: 0.75,
            }}
          >
            <Typography variant="caption" color="textSecondary">
              {formats.bytes(file.size)}
            </Typography>
            {actionsFor(file)}
          </Box>
        </li>
      ))}
    </Box>
  );
}
