import { call, select, type SagaGenerator } from 'typed-redux-saga';
import type * as z from 'zod/mini';

import { send } from '@client/api/calls';
import { isSuccess, type Result } from '@client/api/result';

import { selectSite } from '../../siteSlice';
import { translateError } from './translateError';

interface StrapiCall<Data> {
  path: string;
  /** Without a body, the call is a GET. */
  body?: object;
  jwt?: string;
  withCookies?: boolean;
  schema: z.ZodMiniType<Data>;
}

/** Omits our headers, which Strapi's CORS policy would reject, and puts no URL in an action. */
export function* callStrapi<Data>(strapiCall: StrapiCall<Data>): SagaGenerator<Result<Data>> {
  const { path, body, jwt, withCookies, schema } = strapiCall;
  const { strapiUrl } = yield* select(selectSite);

  const response = yield* call(send, {
    method: body ? ('POST' as const) : ('GET' as const),
    url: `${strapiUrl}/api/auth/${path}`,
    headers: { ...(jwt !== undefined && { authorization: `Bearer ${jwt}` }) },
    body,
    withCookies,
  });

  if (!isSuccess(response)) {
    return { error: translateError(response) };
  }

  const parsed = schema.safeParse(response.body);

  return parsed.success ? { data: parsed.data } : { error: { code: 'unexpected_answer' } };
}
