import { Search } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';

import { NativeControl } from '../forms/inputs/NativeControl';
import { useText } from '../texts/texts';

const PAUSE_MS = 200;

interface SearchBoxProps {
  value: string;
  onSearch: (text: string) => void;
}

/** Searches when typing pauses. */
export function SearchBox({ value, onSearch }: SearchBoxProps): ReactNode {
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
