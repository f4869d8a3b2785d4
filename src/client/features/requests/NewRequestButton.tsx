import Button from '@mui/material/Button';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { useText } from './texts';

export function NewRequestButton(): ReactNode {
  const t = useText();

  return (
    <Button
      component={Link}
      to="/requests/new"
      variant="contained"
      color="primary"
      startIcon={<Plus />}
    >
      {t('newRequest')}
    </Button>
  );
}
