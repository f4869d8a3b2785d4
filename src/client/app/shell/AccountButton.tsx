import IconButton from '@mui/material/IconButton';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { LazyPart } from '@client/features/loading';
import { selectUser } from '@client/features/session';
import { Initials } from '@client/ui/display/Initials';

import { useText } from '../texts';

const loadMenu = () => import(/* webpackChunkName: 'overlays' */ './AccountMenu');

export function AccountButton(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  if (!user) {
    return null;
  }

  return (
    <>
      <IconButton
        aria-label={t('accountMenu')}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ p: 0.5 }}
      >
        <Initials name={user.name} />
      </IconButton>

      {anchor && (
        <LazyPart load={loadMenu} props={{ user, anchor, onClose: () => setAnchor(null) }} />
      )}
    </>
  );
}
