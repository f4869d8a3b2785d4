import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';

import * as z from 'zod/mini';

import { EXTENSION_API_VERSION } from '@contract/extensions';

import { checkDeclaration } from './checkDeclaration';
import { type Extension, extensionError } from './Extension';
import { runServerBundle } from './runServerBundle';

export const EXTENSION_NAME = /^[a-z][a-z\d-]{0,39}$/;

const packageSchema = z.object({
  name: z.string(),
  countersign: z.object({ apiVersion: z.unknown() }),
});

/** What `countersign-scripts build` writes last. */
const buildSchema = z.object({
  hasServer: z.boolean(),
  client: z.optional(
    z.object({ script: z.string(), paths: z.array(z.string()), slices: z.array(z.string()) }),
  ),
});

/** Reads one entry of `EXTENSIONS`, and runs its server code once its version is known to fit. */
export async function readExtension(entry: string): Promise<Extension> {
  const folder = findFolder(entry);
  const manifest = await readJson(join(folder, 'package.json'), packageSchema);

  if (!manifest) {
    throw extensionError(entry, 'needs a package.json with a name and "countersign.apiVersion"');
  }

  const name = manifest.name.replace(/^@[^/]+\//, '');
  const { apiVersion } = manifest.countersign;

  if (!EXTENSION_NAME.test(name)) {
    throw extensionError(
      entry,
      'needs a package name of up to 40 small letters, digits and hyphens, a letter first',
    );
  }

  if (apiVersion !== EXTENSION_API_VERSION) {
    throw extensionError(
      name,
      `is written for version ${JSON.stringify(apiVersion)} of the extension API, and this release has version ${EXTENSION_API_VERSION}`,
    );
  }

  const build = await readJson(join(folder, 'dist/extension.json'), buildSchema);

  if (!build || (build.client && !existsSync(join(folder, 'dist/client', build.client.script)))) {
    throw extensionError(name, `is not built; run npm run build in ${folder}`);
  }

  const exported = build.hasServer
    ? await runServerBundle(join(folder, 'dist/server.cjs')).catch((error: unknown) => {
        throw extensionError(name, 'failed to load', error);
      })
    : {};

  return { name, folder, declaration: checkDeclaration(name, exported), client: build.client };
}

/** A folder, or else a package that Node would find from the working directory. */
function findFolder(entry: string): string {
  const candidates = [resolve(entry)];

  for (let from = resolve(); /^[@\w]/.test(entry); from = dirname(from)) {
    candidates.push(join(from, 'node_modules', entry));

    if (from === dirname(from)) {
      break;
    }
  }

  const folder =
    candidates.find((each) => existsSync(join(each, 'package.json'))) ??
    candidates.find(existsSync);

  if (!folder) {
    throw extensionError(entry, 'in EXTENSIONS is neither a folder nor an installed package');
  }

  return folder;
}

async function readJson<Value>(
  file: string,
  schema: z.ZodMiniType<Value>,
): Promise<Value | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch {
    return undefined;
  }
}
