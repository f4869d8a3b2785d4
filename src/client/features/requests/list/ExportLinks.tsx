import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Settings2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { LazyPart } from '@client/features/loading';
import { IconAction } from '@client/ui/buttons/IconAction';

import { useText } from '../texts';
import type { RequestListState } from './useRequestList';

const loadDialog = () => import('./CsvDialog');

/** Not a lazy chunk: arriving late, it would wrap the toolbar and push the rows down. */
export function ExportLinks({ list }: { list: RequestListState }): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(false);

  return (
    <Box sx={{ display: 'flex', alignItems: 'center', ml: { lg: 'auto' } }}>
      <Button variant="text" size="small" href={list.exportUrl('xlsx')} download>
        {t('exportWorkbook')}
      </Button>
      <Button variant="text" size="small" href={list.exportUrl('csv')} download>
        {t('export')}
      </Button>
      <IconAction icon={Settings2} label={t('csvOptions')} onClick={() => setIsOpen(true)} />
      {isOpen && <LazyPart load={loadDialog} props={{ list, onClose: () => setIsOpen(false) }} />}
    </Box>
  );
}
