import Box from '@mui/material/Box';
import { styled } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import { File as FileIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { hairline } from '../theme/componentStyles';
import { asUserText, UserText } from './UserText';

export const FileList = styled('ul')({
  margin: 0,
  padding: 0,
  listStyle: 'none',
  border: hairline,
  borderRadius: 8,
  '&:empty': { display: 'none' },
  '& > li + li': { borderTop: hairline },
});

interface FileRowProps {
  icon?: ReactNode;
  name: ReactNode;
  note: ReactNode;
  isFailed?: boolean;
  progress?: ReactNode;
  actions?: ReactNode;
}

export function FileRow({
  icon,
  name,
  note,
  isFailed,
  progress,
  actions,
}: FileRowProps): ReactNode {
  return (
    <Box
      component="li"
      sx={{
        display: 'flex',
        alignItems: 'center',
        gap: 1.25,
        px: 1.5,
        py: 1,
        color: 'text.secondary',
      }}
    >
      {icon ?? <FileIcon style={{ margin: 8 }} />}
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <Typography
          variant="body2"
          component="div"
          color="textPrimary"
          sx={{ fontWeight: 500, overflowWrap: 'anywhere' }}
        >
          {typeof name === 'string' ? <UserText isFileName>{name}</UserText> : name}
        </Typography>
        {progress}
        <Typography
          variant="caption"
          component="div"
          role={isFailed ? 'alert' : undefined}
          color={isFailed ? 'error' : 'textSecondary'}
          sx={{ fontVariantNumeric: 'tabular-nums' }}
        >
          {asUserText(note)}
        </Typography>
      </Box>
      <Box sx={{ display: 'flex' }}>{actions}</Box>
    </Box>
  );
}
