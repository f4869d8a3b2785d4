import Button from '@mui/material/Button';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router-dom';

import { hasPermission, selectUser } from '@client/features/session';

import { useText } from './texts';

export function NewRequestButton(): ReactNode {
  const t = useText();

  return (
    hasPermission(useSelector(selectUser), ['requests.file']) && (
      <Button
        component={Link}
        to="/requests/new"
        variant="contained"
        color="primary"
        startIcon={<Plus />}
      >
        {t('newRequest')}
      </Button>
    )
  );
}
