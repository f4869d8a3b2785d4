import { startTimer } from '@client/api/services';

export interface Effect {
  type?: string;
  payload?: {
    fn?: { name: string };
    args?: unknown[];
    pattern?: unknown;
    action?: object;
    channel?: unknown;
  };
}

/** What a pending effect waits for. A pattern is a function, so `types` are tried against it. */
export function describeWait({ type, payload = {} }: Effect, types: string[]): string[] {
  const { pattern, channel, fn, args = [] } = payload;

  if (type === 'TAKE') {
    if (channel) {
      return ['an event'];
    }

    return pattern === '*' ? ['a state'] : types.filter((each) => matches(pattern, each));
  }

  if (type !== 'CALL' || !fn) {
    return [];
  }

  const [first, second] = args as [{ method?: string; url?: string } | undefined, unknown];

  if (fn === startTimer) {
    return [`a timer of ${String(second)} ms`];
  }

  return first?.method && first.url ? [`${first.method} ${first.url}`] : [];
}

function matches(pattern: unknown, type: string): boolean {
  if (Array.isArray(pattern)) {
    return pattern.some((each) => matches(each, type));
  }

  if (typeof pattern === 'function' && !('type' in pattern)) {
    return Boolean((pattern as (action: object) => unknown)({ type, payload: {} }));
  }

  return String(pattern) === type;
}
