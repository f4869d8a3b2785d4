// The record has two rounds, attachments, a rotated site key and a decision signed with a passkey.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { runVerify, unpack } from '@tests/support/server/recordFixture';

import { FIXTURES } from './unpackFixture';

const KEY = 'a6b8cc192f11cc8a3a61158a750c150e9182837b076f414a4d16865ab6420ed6';
const HEAD = '6b21c09055a85ec193dff82e9783b6eed862d2fb75fe58230c3388b9de92fa5d';

const zip = readFileSync(join(FIXTURES, 'record-9256a55.zip'));
const members = unpack(zip);

test('a record that a release made verifies, with its key and its head', async () => {
  const report = await runVerify(zip, '--key', KEY, '--head', HEAD);

  expect(JSON.parse(String(members['manifest.json'])).format).toBe('countersign-record/1');
  expect(report).toMatch(/^Request #1 "Oak desk": approved/);
  expect(report).toMatch(/6\. .* "Ada Okafor" approved .*\n.*and by the passkey ed50b115/);
  expect(report).toContain('which succeeds:     748db244');
  expect(report).not.toContain('Warning');
});

test.each(Object.keys(members))('it is refused once a bit of %s has changed', async (path) => {
  const bytes = Buffer.from(members[path]);

  bytes[bytes.length >> 1] ^= 1;

  await expect(runVerify({ ...members, [path]: bytes })).rejects.toThrow(/^Verification failed\./);
});
