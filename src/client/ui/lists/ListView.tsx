import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Search, SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';

import type { Page } from '@contract/http/lists';

import { Panel } from '../display/Panel';
import { EmptyState } from '../feedback/EmptyState';
import { type AnyError, ErrorCallout } from '../feedback/ErrorCallout';
import { Placeholder } from '../feedback/Placeholder';
import { NativeControl } from '../forms/inputs/NativeControl';
import { useText } from '../texts/texts';
import type { ListParams } from './useListParams';

const PAUSE_MS = 200;

/** The part of a query hook's result that a list needs. */
export interface ListResult<Row> {
  /** The latest page, which stays while the next one loads. */
  data?: Page<Row>;
  /** The page for the current parameters. */
  currentData?: Page<Row>;
  error?: AnyError;
  refetch: () => unknown;
}

interface ListViewProps<Row> {
  params: ListParams;
  result: ListResult<Row>;
  /** Controls beside the search box. */
  tools?: ReactNode;
  /** Shown when there is nothing at all, as opposed to nothing that matches. */
  empty: ReactNode;
  children: (rows: Row[]) => ReactNode;
}

const NOT_FILTERS = ['cursor', 'limit', 'sort', 'layout'];

/** Search and paging, and the loading, empty and error states, around any kind of rows. */
export function ListView<Row>({
  params,
  result,
  tools,
  empty,
  children,
}: ListViewProps<Row>): ReactNode {
  const t = useText();
  const { query, filter, turnTo } = params;
  const { currentData, error } = result;
  const page = error ? currentData : result.data;
  const filters = Object.keys(query).filter((name) => !NOT_FILTERS.includes(name));
  const isPastTheEnd = currentData?.items.length === 0 && query.cursor !== undefined;

  useEffect(() => {
    if (isPastTheEnd) {
      turnTo(currentData.previousCursor, 'replace');
    }
  }, [currentData, isPastTheEnd, turnTo]);

  const clear = (names: string[]): void =>
    filter(Object.fromEntries(names.map((name) => [name, ''])));

  // Retrying with an invalid URL parameter would only fail again.
  const retry = error?.code === 'invalid_input' ? () => clear(Object.keys(query)) : result.refetch;

  function renderRows(): ReactNode {
    if (!page || (page.items.length === 0 && page.total > 0)) {
      return <Placeholder />;
    }

    if (page.items.length > 0) {
      return children(page.items);
    }

    if (filters.length === 0) {
      return empty;
    }

    const action = <Button onClick={() => clear(filters)}>{t('clearSearch')}</Button>;

    return (
      <EmptyState icon={SearchX} title={t('noMatches')} hint={t('noMatchesHint')} action={action} />
    );
  }

  return (
    <Stack spacing={1.5}>
      <Box
        sx={{
          display: 'flex',
          flexWrap: 'wrap',
          alignItems: 'center',
          gap: 1,
          '& > :has(> select)': { flexGrow: { xs: 1, sm: 0 } },
        }}
      >
        <SearchBox value={query.q ?? ''} onSearch={(q) => filter({ q })} />
        {tools}
      </Box>

      {error && (
        <ErrorCallout
          error={error.code === 'invalid_input' ? { code: 'bad_list_link' } : error}
          onRetry={retry}
        />
      )}
      {(page ?? !error) && <Panel sx={{ overflowX: 'auto' }}>{renderRows()}</Panel>}
      {page && page.total > 0 && <Pager page={page} onTurn={turnTo} />}
    </Stack>
  );
}

interface PagerProps {
  page: Page<unknown>;
  onTurn: (cursor: string | null) => void;
}

function Pager({ page, onTurn }: PagerProps): ReactNode {
  const t = useText();
  const { total, totalIsCapped, previousCursor, nextCursor } = page;

  return (
    <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
      <Typography variant="body2" color="textSecondary" aria-live="polite">
        {t(totalIsCapped ? 'moreResults' : 'results', { count: total })}
      </Typography>

      {(previousCursor ?? nextCursor) && (
        <Stack component="nav" aria-label={t('pages')} direction="row" spacing={1}>
          <Button size="small" disabled={!previousCursor} onClick={() => onTurn(previousCursor)}>
            {t('previous')}
          </Button>
          <Button size="small" disabled={!nextCursor} onClick={() => onTurn(nextCursor)}>
            {t('next')}
          </Button>
        </Stack>
      )}
    </Stack>
  );
}

interface SearchBoxProps {
  value: string;
  onSearch: (text: string) => void;
}

/** Searches when typing pauses. */
function SearchBox({ value, onSearch }: SearchBoxProps): ReactNode {
  const t = useText();
  const [unsent, setUnsent] = useState<string | null>(null);

  const send = useEffectEvent((text: string) => {
    onSearch(text);
    setUnsent(null);
  });

  useEffect(() => {
    if (unsent === null) {
      return undefined;
    }

    const timer = setTimeout(() => send(unsent), PAUSE_MS);

    return () => clearTimeout(timer);
  }, [unsent]);

  return (
    <NativeControl
      sx={{
        flex: '1 1 160px',
        minWidth: 0,
        maxWidth: { sm: 320 },
        '& > svg': { left: 10, color: 'text.secondary' },
        '&& > input': { pl: 4.5 },
      }}
    >
      <Search />
      <input
        type="search"
        value={unsent ?? value}
        placeholder={t('search')}
        aria-label={t('search')}
        onChange={(event) => setUnsent(event.target.value)}
      />
    </NativeControl>
  );
}
