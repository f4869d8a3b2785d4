import { execFileSync } from 'node:child_process';
import { generateKeyPairSync, sign } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import fc from 'fast-check';
import { zipSync } from 'fflate';

import { fingerprintOf, sha256, signingKeyOf } from '@server/modules/requests';
import { startTestServer } from '@tests/support/server';
import {
  approveAfterAnEdit,
  downloadRecord,
  runVerify,
  unpack,
  type Members,
} from '@tests/support/server/recordFixture';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import type { Manifest } from '../format';
import { verifyRecord } from './verifyRecord';

const QUOTE = 'attachments/001-Grosse.txt';

let zip: Buffer;
let members: Members;
let lines: string[];
let otherLines: string[];
let siteKey: ReturnType<typeof signingKeyOf>;

const linesOf = (record: Members): string[] => String(record['chain.jsonl']).split(/(?<=\n)/);
const withLines = (all: string[]): Members => ({
  ...members,
  'chain.jsonl': Buffer.from(all.join('')),
});

const without = (path: string): Members =>
  Object.fromEntries(Object.entries(members).filter(([each]) => each !== path));

/** A manifest that fits the changed files, as only the holder of a key can make one. */
function signedAgain(changed: Members, more: Partial<Manifest> = {}, key = siteKey): Members {
  const manifest = { ...(JSON.parse(String(members['manifest.json'])) as Manifest), ...more };

  const files = Object.entries(changed)
    .filter(([path]) => !path.startsWith('manifest.'))
    .map(([path, bytes]) => ({ path, size: bytes.length, sha256: sha256(bytes) }));

  const bytes = Buffer.from(JSON.stringify({ ...manifest, files }));

  return {
    ...changed,
    'manifest.json': bytes,
    'manifest.sig': Buffer.from(key.sign(bytes), 'base64'),
  };
}

// The server is gone before anything is verified.
beforeAll(async () => {
  const server = await startTestServer();

  try {
    const admin = await server.signIn('admin');

    zip = await downloadRecord(admin, await approveAfterAnEdit(server));
    members = unpack(zip);
    lines = linesOf(members);
    otherLines = linesOf(unpack(await downloadRecord(admin, await approveAfterAnEdit(server))));
    siteKey = signingKeyOf(server.context);
  } finally {
    await server.close();
  }
});

test('says who signed what, and with which key', async () => {
  const report = await runVerify(zip);

  expect(report).toMatch(/^Request #1 "Oak desk": approved/);
  expect(report).toMatch(/1\. .* filed it \(round 1: "Desk lamp", 1200.50 USD, 1 attachment\)/);
  expect(report).toMatch(/5\. .* approved \(step ".+"\)\n +signed by the site\n/);
  expect(report).toContain(`Site key fingerprint: ${siteKey.fingerprint}`);
});

test('packing the same files again is no change', async () => {
  const entries = Object.entries(members);
  const inFolder = entries.map(([path, bytes]) => [`record 1/${path}`, bytes] as const);
  const report = await runVerify(zip);

  expect(await runVerify(Object.fromEntries(entries.toReversed()))).toBe(report);
  expect(await runVerify({ 'attachments/': Buffer.alloc(0), ...members })).toBe(report);
  expect(await runVerify(Object.fromEntries(inFolder))).toBe(report);
});

test.each<[string, () => Members | Buffer]>([
  ['record.pdf: it has been changed', () => ({ ...members, 'record.pdf': Buffer.from('%PDF') })],
  [
    `${QUOTE}: it has been changed`,
    () => ({ ...members, [QUOTE]: Buffer.from('A simple quote.') }),
  ],
  [`${QUOTE}: it is missing`, () => without(QUOTE)],
  ['manifest.sig: it is missing', () => without('manifest.sig')],
  ['notes.txt: it has been added', () => ({ ...members, 'notes.txt': Buffer.alloc(0) })],
  ['record.pdf: it is in the archive twice', () => ({ ...members, './record.pdf': zip })],
  ['entry 3: it has been changed', () => withLines(lines.map((l) => l.replace('1100', '9100')))],
  ['entry 2: it is missing or moved', () => withLines(lines.toSpliced(1, 1))],
  ['entry 6: it is missing', () => withLines(lines.slice(0, -1))],
  ['entry 7: it has been added', () => withLines([...lines, ...lines.slice(-1)])],
  ['entry 5: it belongs to another request', () => withLines(lines.with(4, otherLines[4] ?? ''))],
  ['cannot be read as a zip file', () => zip.subarray(0, -30)],
  ['a line has more than', () => withLines(['x'.repeat(9 * 1024 * 1024)])],
  ['manifest.sig: it has more than 64 bytes', () => ({ ...members, 'manifest.sig': zip })],
  ['entry 1: its attachment Größe 報告.txt is missing', () => signedAgain(without(QUOTE))],
  ['x.txt: no entry of the chain', () => signedAgain({ ...members, 'attachments/x.txt': zip })],
])('names the place: %s', async (message, change) => {
  await expect(runVerify(change())).rejects.toThrow(message);
});

test('someone who gives it the PDF is told which file to use', async () => {
  const { path: folder, remove } = await temporaryFolder();
  const file = join(folder, 'record-1.pdf');

  writeFileSync(file, members['record.pdf'] ?? '');

  await expect(verifyRecord(file).finally(remove)).rejects.toThrow('Use "Full record (ZIP)"');
});

test('any one change to a record fails', async () => {
  const anyPath = fc.constantFrom(...Object.keys(members));
  const anyLine = fc.nat(lines.length - 1);

  const changeBytes = (change: (bytes: Buffer, at: number, bit: number) => Buffer) =>
    fc.tuple(anyPath, fc.nat(), fc.nat(7)).map(([path, at, bit]): Members => {
      const bytes = Buffer.from(members[path] ?? '');

      return { ...members, [path]: change(bytes, at % bytes.length, 1 << bit) };
    });

  const twoOf = <Value>(any: fc.Arbitrary<Value>) =>
    fc.tuple(any, any).filter(([one, other]) => one !== other);

  const anyChange = fc.oneof(
    changeBytes((bytes, at, bit) => bytes.fill(bytes.readUInt8(at) ^ bit, at, at + 1)),
    changeBytes((bytes, at) => bytes.subarray(0, at)),
    changeBytes((bytes, at) => Buffer.from([...bytes].toSpliced(at, 0, 0x20))),
    anyPath.map(without),
    anyPath.map((path) => ({ ...without(path), [`${path}.bak`]: members[path] as Buffer })),
    anyPath.map((path) => ({ ...members, [`copy/${path}`]: members[path] as Buffer })),
    twoOf(anyPath).map(([a, b]) => ({ ...members, [a]: members[b], [b]: members[a] }) as Members),
    anyLine.map((at) => withLines(lines.toSpliced(at, 1))),
    anyLine.map((at) => withLines(lines.toSpliced(at, 0, lines[at] ?? ''))),
    anyLine.map((at) => withLines(lines.with(at, otherLines[at] ?? ''))),
    twoOf(anyLine).map(([a, b]) =>
      withLines(lines.with(a, lines[b] ?? '').with(b, lines[a] ?? '')),
    ),
  );

  await fc.assert(
    fc.asyncProperty(anyChange, (changed) =>
      expect(runVerify(changed)).rejects.toThrow(/^Verification failed\. \S+/),
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test("a record that another key has signed is told from the site's", async () => {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const fingerprint = fingerprintOf(publicKey);
  const { keys } = JSON.parse(String(members['manifest.json'])) as Manifest;
  const der = publicKey.export({ type: 'spki', format: 'der' }).toString('base64');
  const key = {
    fingerprint,
    sign: (bytes: Buffer) => sign(null, bytes, privateKey).toString('base64'),
  };

  const repacked = (endorsedBy: string | null): Members =>
    signedAgain(
      { ...members, 'record.pdf': Buffer.from('%PDF') },
      {
        key: fingerprint,
        keys: [...keys, { fingerprint, publicKey: der, endorsedBy, endorsement: null }],
      },
      key,
    );

  expect(await runVerify(zip, '--key', siteKey.fingerprint.toUpperCase())).toMatch(/expected key/);
  expect(await runVerify(repacked(null))).toMatch(/Warning: .* did not endorse/);
  await expect(runVerify(repacked(null), `--key=${siteKey.fingerprint}`)).rejects.toThrow('not by');
  await expect(runVerify(repacked(siteKey.fingerprint))).rejects.toThrow('did not endorse');
  await expect(runVerify(zip, '--key', 'abc')).rejects.toThrow('64 hexadecimal digits');
});

test('a member whose path leaves the folder is refused', async () => {
  await expect(runVerify(Buffer.from(zipSync({ ...members, '../x': zip })))).rejects.toThrow(
    'invalid relative path',
  );
});

test("the documentation's script checks the signatures with openssl alone", async () => {
  const page = readFileSync('docs/developing/record-format.md', 'utf8');
  const [, script = ''] = /## With OpenSSL[^]*?```sh\n([^]*?)```/.exec(page) ?? [];
  const { path: folder, remove } = await temporaryFolder();

  function run(record: Members): string {
    mkdirSync(join(folder, 'attachments'), { recursive: true });
    Object.entries(record).forEach(([path, bytes]) => writeFileSync(join(folder, path), bytes));

    return execFileSync('sh', ['-c', script], { cwd: folder, stdio: 'pipe' }).toString();
  }

  try {
    expect(run(members).match(/Signature Verified Successfully/g)).toHaveLength(lines.length + 1);
    expect(() => run({ ...members, 'record.pdf': zip })).toThrow();
    expect(() =>
      run(signedAgain(withLines(lines.map((l) => l.replace('1100', '9100'))))),
    ).toThrow();
  } finally {
    await remove();
  }
});
