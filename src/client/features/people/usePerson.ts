import { skipToken } from '@reduxjs/toolkit/query';

import type { Person } from '@contract/people';

import { useGetPersonQuery } from './api';

/** Undefined without an id, while the name is on its way, and for an id that is nobody's. */
export function usePerson(id: string | undefined): Person | undefined {
  return useGetPersonQuery(id || skipToken).currentData;
}
