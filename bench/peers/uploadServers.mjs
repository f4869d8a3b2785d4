import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import multer from 'multer';

const directory = process.env.DATA_DIR;
const tus = new Server({
  path: '/api/uploads',
  datastore: new FileStore({ directory }),
  relativeLocation: true,
});
const readForm = multer({ dest: directory }).single('file');

async function hashAndSync(request, response) {
  const hash = createHash('sha256');

  request.on('data', (chunk) => hash.update(chunk));
  await pipeline(request, createWriteStream(join(directory, 'piped'), { flush: true }));

  response.end(hash.digest('hex'));
}

const server = createServer((request, response) => {
  if (request.url === '/pipe') {
    void hashAndSync(request, response);
  } else if (request.url === '/api/upload/file') {
    readForm(request, response, (error) => response.writeHead(error ? 500 : 201).end());
  } else {
    void tus.handle(request, response);
  }
});

server.listen(0, '127.0.0.1', () =>
  console.log(`The peers are running at http://127.0.0.1:${server.address().port}`),
);
