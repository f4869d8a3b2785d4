import Box from '@mui/material/Box';
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';

import { IconAction } from '../../buttons/IconAction';
import { useText } from '../texts';

interface RowActionsProps {
  row: string;
  isFirst: boolean;
  isLast: boolean;
  onMove?: (by: -1 | 1) => void;
  onRemove: () => void;
}

/** The first and last row's move buttons do not use `disabled`, which would drop the focus. */
export function RowActions({ row, isFirst, isLast, onMove, onRemove }: RowActionsProps): ReactNode {
  const t = useText();

  return (
    <Box sx={{ display: 'flex', '& [aria-disabled=true]': { opacity: 0.35, cursor: 'default' } }}>
      {onMove && (
        <>
          <IconAction
            icon={ArrowUp}
            label={t('moveUp', { row })}
            aria-disabled={isFirst}
            onClick={() => isFirst || onMove(-1)}
          />
          <IconAction
            icon={ArrowDown}
            label={t('moveDown', { row })}
            aria-disabled={isLast}
            onClick={() => isLast || onMove(1)}
          />
        </>
      )}
      <IconAction icon={X} label={t('remove', { row })} onClick={onRemove} />
    </Box>
  );
}
