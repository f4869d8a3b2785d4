import Box from '@mui/material/Box';
import Drawer from '@mui/material/Drawer';
import Typography from '@mui/material/Typography';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  startTransition,
  useEffect,
  useLayoutEffect,
  useOptimistic,
  useRef,
  useState,
} from 'react';
import { useSelector, useStore } from 'react-redux';

import { prefetchRead } from '@client/api/pages';
import { IconAction } from '@client/ui/buttons/IconAction';
import { hairline } from '@client/ui/theme/componentStyles';
import type { RequestSummary } from '@contract/requests/requests';

import { requestRead } from '../api';
import { selectReviewed } from '../decisions/slice';
import { FailedDecisions } from './FailedDecisions';
import { OpenRequest } from './OpenRequest';
import { useText } from './texts';
import { useOpenId } from './useOpenId';

/** These keys only move the focus, so that an accidental key press decides nothing. */
const focusByKey: Partial<Record<string, string>> = {
  a: 'button[value=approve]',
  r: 'button[value=reject]',
  c: 'textarea[name=comment]',
};

export function ReviewPane({ id, review }: { id: string; review: Review }): ReactNode {
  const t = useText();
  const pane = useRef<HTMLDivElement>(null);
  const { previousId, nextId, open, idAfterDecision } = review;

  // The focused button was unmounted with the previous request.
  useLayoutEffect(() => pane.current?.focus(), [id]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target } = event;
    const isShortcutTarget =
      target instanceof Element &&
      pane.current?.contains(target) &&
      !target.matches('input, textarea');
    const neighbour = { j: nextId, k: previousId }[key];
    const selector = focusByKey[key];

    if (!isShortcutTarget || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }

    if (neighbour) {
      open(neighbour);
    } else if (selector) {
      event.preventDefault();
      pane.current?.querySelector<HTMLElement>(selector)?.focus();
    }
  }

  return (
    <Drawer
      open
      anchor="right"
      onClose={() => open(null)}
      slotProps={{
        // The list stays readable beside the pane.
        backdrop: { sx: { bgcolor: 'rgb(0 0 0 / 0.12)' } },
        paper: {
          ref: pane,
          onKeyDown,
          'aria-label': t('review'),
          sx: { width: 'min(720px, 100vw)', borderLeft: hairline },
        },
      }}
    >
      <Box
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 0.5,
          height: 48,
          flexShrink: 0,
          px: 1.5,
          borderBottom: hairline,
        }}
      >
        <IconAction
          icon={ChevronUp}
          label={t('previous')}
          disabled={!previousId}
          onClick={() => open(previousId ?? id)}
        />
        <IconAction
          icon={ChevronDown}
          label={t('next')}
          disabled={!nextId}
          onClick={() => open(nextId ?? id)}
        />
        <Typography
          variant="caption"
          color="textSecondary"
          sx={{ ml: 1, display: { xs: 'none', sm: 'block' } }}
        >
          {t('keys')}
        </Typography>
        <IconAction
          icon={X}
          label={t('backToList')}
          onClick={() => open(null)}
          sx={{ ml: 'auto' }}
        />
      </Box>

      <FailedDecisions onOpen={open} sx={{ px: { xs: 2, sm: 3 }, pt: 2 }} />
      <OpenRequest key={id} id={id} nextId={idAfterDecision} />
    </Drawer>
  );
}

interface Review {
  openId: string | null;
  previousId: string | undefined;
  nextId: string | undefined;
  /** What a decision opens: the next request, else a skipped one, else the list. */
  idAfterDecision: string | null;
  open: (id: string | null) => void;
}

/** Tracks which request is open beside the list, and keeps the next one ready. */
export function useReview(requests: RequestSummary[]): Review {
  const store = useStore();
  const [idInUrl, setOpenId] = useOpenId();
  const [openId, showAtOnce] = useOptimistic(idInUrl);
  const reviewed = useSelector(selectReviewed);
  const waiting = requests.filter(({ id, version }) => version > (reviewed[id] ?? 0));

  // The open request leaves the list once it is decided, so its index is remembered.
  const index = waiting.findIndex(({ id }) => id === openId);
  const [lastIndex, setLastIndex] = useState(0);

  if (index !== -1 && index !== lastIndex) {
    setLastIndex(index);
  }

  const others = waiting.map(({ id }) => id).filter((id) => id !== openId);
  const nextId = others[lastIndex];

  useEffect(
    () =>
      nextId ? prefetchRead(store, requestRead, { params: { id: nextId }, query: {} }) : undefined,
    [nextId, store],
  );

  // A new URL renders the shell and the list again, which the next request need not wait for.
  function open(id: string | null): void {
    startTransition(() => {
      showAtOnce(id);
      setOpenId(id);
    });
  }

  return {
    openId,
    previousId: others[lastIndex - 1],
    nextId,
    idAfterDecision: nextId ?? others[0] ?? null,
    open,
  };
}
