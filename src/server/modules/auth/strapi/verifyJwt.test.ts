import { verifyJwt } from './verifyJwt';

afterEach(() => jest.restoreAllMocks());

function verifyWith(response) {
  jest.spyOn(globalThis, 'fetch').mockResolvedValue(response);

  return verifyJwt({ url: 'http://127.0.0.1' }, 'a token');
}

test('Strapi’s own 401 rejects the token', async () => {
  const error = {
    status: 401,
    name: 'UnauthorizedError',
    message: 'Missing or invalid credentials',
  };

  expect(await verifyWith(Response.json({ data: null, error }, { status: 401 }))).toBeUndefined();
});

test.each(['<html>Forbidden</html>', '{"message":"Forbidden"}'])(
  'a proxy’s 403 is an outage: %s',
  async (body) => {
    await expect(verifyWith(new Response(body, { status: 403 }))).rejects.toMatchObject({
      code: 'strapi_unreachable',
    });
  },
);
