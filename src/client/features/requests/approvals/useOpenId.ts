import { useLocation } from 'react-router-dom';

export const OPEN = 'open';

/** The request that is open beside the list. It is kept in the URL, like the list's filters. */
export function useOpenId(): string | null {
  return new URLSearchParams(useLocation().search).get(OPEN);
}
