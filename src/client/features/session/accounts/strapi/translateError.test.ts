import { NETWORK_ERROR } from '@client/api/http';

import { translateError } from './translateError';

test.each([
  [400, 'Email or Username are already taken', { code: 'strapi_taken' }],
  [400, 'Register action is currently disabled', { code: 'registration_closed' }],
  [400, 'Incorrect code provided', { code: 'link_invalid' }],
  [400, 'Password must be less than 73 bytes', { errors: [{ field: 'password' }] }],
  [429, 'Too many requests, please try again later.', { params: { seconds: 60 } }],
  [400, 'Use a digit', { code: 'strapi_said', params: { message: 'Use a digit' } }],
])('%i “%s” maps to one of our errors', (status, message, failure) => {
  const body = { data: null, error: { status, message } };

  expect(translateError({ status, headers: {}, body })).toMatchObject(failure);
});

test('a network error is attributed to Strapi, not to this server', () => {
  expect(translateError(NETWORK_ERROR)).toEqual({ code: 'strapi_unreachable' });
});
