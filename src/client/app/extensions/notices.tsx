import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Component, type ReactNode } from 'react';

import { Callout } from '@client/ui/feedback/Callout';
import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/extensions';

const { useText } = defineTexts('console/extensions', english);

export function MissingExtension({ name }: { name: string }): ReactNode {
  const t = useText();
  const reload = (
    <Button size="small" onClick={() => location.reload()}>
      {t('reload')}
    </Button>
  );

  return (
    <Box sx={{ p: 1 }}>
      <Callout tone="warning" action={reload}>
        {t('missing', { name })}
      </Callout>
    </Box>
  );
}

/** Keeps a panel that throws from taking its page, or the form that it is in, with it. */
export class PanelBoundary extends Component<{ name: string; children: ReactNode }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    const { name, children } = this.props;

    return this.state.hasCrashed ? (
      <CrashedPanel name={name} onRetry={() => this.setState({ hasCrashed: false })} />
    ) : (
      children
    );
  }
}

function CrashedPanel({ name, onRetry }: { name: string; onRetry: () => void }): ReactNode {
  const t = useText();
  const retry = (
    <Button size="small" onClick={onRetry}>
      {t('retry')}
    </Button>
  );

  return (
    <Callout tone="warning" action={retry}>
      {t('panelCrashed', { name })}
    </Callout>
  );
}
