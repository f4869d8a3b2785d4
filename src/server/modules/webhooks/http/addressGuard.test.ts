import { guardedLookup, isPublicAddress, namesPrivateHost } from './addressGuard';

// Nothing here opens a socket or asks a real resolver.

test.each([
  '0.0.0.0',
  '10.1.2.3',
  '100.64.0.1',
  '127.0.0.2',
  '169.254.0.1',
  '172.31.255.255',
  '192.168.0.1',
  '198.18.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  '::a00:1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
  '64:ff9b:1::1',
  '2001::1',
  '2002:a00:1::',
  'fd00::1',
  'fe80::1%eth0',
  'fec0::1',
  'ff02::1',
  'nonsense',
])('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['11.0.0.1', '172.32.0.1', '::ffff:11.0.0.1', '64:ff9b::b00:1', '2a00::1'])(
  '%s is public',
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

test.each([
  ['0x7f.1', true],
  ['2130706433', true],
  ['017700000001', true],
  ['[::ffff:127.0.0.1]', true],
  ['LOCALHOST.', true],
  ['a.localhost', true],
  ['notlocalhost', false],
  ['receiver.invalid', false],
  ['[2a00::1]', false],
])('the host %s is private on its face: %s', (host, expected) => {
  expect(namesPrivateHost(new URL(`http://${host}/`))).toBe(expected);
});

function lookUp(addresses: string[], all: boolean) {
  const lookup = guardedLookup(
    async () => addresses.map((address) => ({ address, family: 4 })),
    false,
  );

  return new Promise((resolve) =>
    lookup('receiver.invalid', { all }, (error, found) => resolve(error ? 'refused' : found)),
  );
}

test('a lookup hands the socket what it has checked, and refuses a name with any private address', async () => {
  expect(await lookUp(['11.0.0.1'], true)).toEqual([{ address: '11.0.0.1', family: 4 }]);
  expect(await lookUp(['11.0.0.1'], false)).toBe('11.0.0.1');
  expect(await lookUp(['11.0.0.1', '10.0.0.1'], true)).toBe('refused');
  expect(await lookUp(['11.0.0.1', '10.0.0.1'], false)).toBe('refused');
});
