import Box from '@mui/material/Box';
import { File as FileIcon, FileImage, FileText, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import type { ShownFile } from './shownFile';

function iconFor({ type }: ShownFile): { Icon: LucideIcon } {
  if (type.startsWith('image/')) {
    return { Icon: FileImage };
  }

  return { Icon: type === 'application/pdf' || type.startsWith('text/') ? FileText : FileIcon };
}

export function Thumbnail({ file, large }: { file: ShownFile; large?: boolean }): ReactNode {
  const [isBroken, setIsBroken] = useState(false);
  const { Icon } = iconFor(file);

  return (
    <Box
      component="span"
      sx={{
        display: 'flex',
        alignItems: 'center',
        justifyContent: 'center',
        flexShrink: 0,
        overflow: 'hidden',
        borderRadius: 1,
        color: 'text.secondary',
        bgcolor: 'background.default',
        ...(large
          ? { height: 132, '& > svg': { width: 32, height: 32 } }
          : { width: 32, height: 32 }),
        '& > img': { width: '100%', height: '100%', objectFit: large ? 'contain' : 'cover' },
      }}
    >
      {file.thumbnailUrl && !isBroken ? (
        <img src={file.thumbnailUrl} alt="" loading="lazy" onError={() => setIsBroken(true)} />
      ) : (
        <Icon strokeWidth={large ? 1.25 : 2} />
      )}
    </Box>
  );
}
