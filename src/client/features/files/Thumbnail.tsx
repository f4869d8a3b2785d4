import Box from '@mui/material/Box';
import {
  File as FileIcon,
  FileArchive,
  FileImage,
  FileSpreadsheet,
  FileText,
  FileType,
  Mail,
  Presentation,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { hairline } from '@client/ui/theme/componentStyles';

import type { ShownFile } from './shownFile';

const icons: [types: RegExp, icon: LucideIcon][] = [
  [/^image\//, FileImage],
  [/spreadsheet|ms-excel/, FileSpreadsheet],
  [/presentation|ms-powerpoint/, Presentation],
  [/wordprocessing|ms-?word|opendocument\.text|rtf/, FileType],
  [/^message\/|ms-outlook/, Mail],
  [/zip|rar|7z|x-tar/, FileArchive],
  [/^text\/|pdf/, FileText],
];

function iconFor({ type }: ShownFile): { Icon: LucideIcon } {
  return { Icon: icons.find(([types]) => types.test(type))?.[1] ?? FileIcon };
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
        border: hairline,
        color: 'text.secondary',
        bgcolor: 'background.default',
        ...(large
          ? { height: 132, '& > svg': { width: 32, height: 32 } }
          : { width: 32, height: 32 }),
        '& > img': {
          width: '100%',
          height: '100%',
          objectFit: large ? 'contain' : 'cover',
          objectPosition: large ? 'center' : 'top',
        },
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
