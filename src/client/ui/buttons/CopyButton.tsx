import Box from '@mui/material/Box';
import Button, { type ButtonProps } from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Check, Copy } from 'lucide-react';
import { type ReactNode, type RefObject, useRef, useState } from 'react';

import { Panel } from '../display/Panel';
import { useText } from '../texts/texts';

interface CopyButtonProps extends Omit<ButtonProps, 'onClick'> {
  text: string;
  /** The element that shows the text. It is selected if there is no clipboard, as on plain http. */
  source: RefObject<HTMLElement | null>;
}

export function CopyButton({ text, source, children, ...button }: CopyButtonProps): ReactNode {
  const t = useText();
  const [last, setLast] = useState<{ text: string; outcome: 'copied' | 'copyByHand' }>();
  const outcome = last?.text === text ? last.outcome : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, outcome: 'copied' });
    } catch {
      select(source.current);
      setLast({ text, outcome: 'copyByHand' });
    }
  }

  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <Button
        {...button}
        startIcon={outcome === 'copied' ? <Check /> : <Copy />}
        onClick={copy}
        sx={{ flexShrink: 0 }}
      >
        {children ?? t('copy')}
      </Button>
      <Typography role="status" variant="body2" color="textSecondary">
        {outcome && t(outcome)}
      </Typography>
    </Stack>
  );
}

function select(element: HTMLElement | null): void {
  if (element instanceof HTMLInputElement) {
    element.select();
  } else if (element) {
    getSelection()?.selectAllChildren(element);
  }
}

/** A text with a copy button, such as a secret. `children` are extra buttons. */
export function TextToCopy({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  const code = useRef<HTMLElement>(null);

  return (
    <Stack spacing={1.5}>
      <Panel sx={{ p: 1.5, bgcolor: 'action.hover' }}>
        <Box
          component="code"
          ref={code}
          sx={{ fontSize: 13, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
        >
          {text}
        </Box>
      </Panel>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        {children}
        <CopyButton text={text} source={code} />
      </Box>
    </Stack>
  );
}
