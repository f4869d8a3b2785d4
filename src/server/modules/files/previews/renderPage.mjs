/*
 * Renders one page of a PDF, a TIFF or a HEIC file, in a process of its own. It writes the number
 * of pages in four bytes and then a WebP image to descriptor 3, since decoders print to the others.
 * It is plain JavaScript, so that the built server, the kit and Jest can all start the same file.
 */
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

/**
 * @typedef {object} Task
 * @property {string} path
 * @property {string} type
 * @property {number} page From 1.
 * @property {number} edge The most pixels on the longer side.
 * @property {number} maxPixels
 * @property {number} maxMemoryBytes
 * @property {number} maxMs
 *
 * @typedef {typeof import('sharp').default} OpenImage
 * @typedef {{ image: ReturnType<OpenImage>, pageCount: number }} Page
 */

const OUTPUT_DESCRIPTOR = 3;
const WATCH_EVERY_MS = 20;

/** @type {(task: Task, sharp: OpenImage) => Promise<Page>} */
async function openPdf({ path, page, edge }, sharp) {
  const { PDFiumLibrary } = await import('@hyzyla/pdfium');
  const bytes = await readFile(path);
  const document = await (
    await PDFiumLibrary.init()
  ).loadDocument(bytes.subarray(Math.max(0, bytes.indexOf('%PDF-'))));
  const pageCount = document.getPageCount();

  document.initializeFormFields();

  const sheet = document.getPage(page - 1);
  const { originalWidth, originalHeight } = sheet.getOriginalSize();
  const { data, width, height } = await sheet.render({
    scale: edge / Math.max(originalWidth, originalHeight),
    render: 'bitmap',
    renderFormFields: true,
  });

  return { image: sharp(data, { raw: { width, height, channels: 4 } }), pageCount };
}

/** @type {(task: Task, sharp: OpenImage) => Promise<Page>} */
async function openHeic({ path, page, maxPixels }, sharp) {
  const { default: decode } = await import('heic-decode');
  const photos = await decode.all({ buffer: await readFile(path) });
  // The package's types leave out the size, which is known before decoding.
  const photo = /** @type {(typeof photos)[0] & { width: number, height: number } | undefined} */ (
    photos[page - 1]
  );

  if (!photo || photo.width * photo.height > maxPixels) {
    throw new Error('There is no such image, or it is too large.');
  }

  const { data, width, height } = await photo.decode();

  return { image: sharp(data, { raw: { width, height, channels: 4 } }), pageCount: photos.length };
}

/** @type {(task: Task, sharp: OpenImage) => Promise<Page>} */
async function openTiff({ path, page, maxPixels }, sharp) {
  const image = sharp(path, { page: page - 1, limitInputPixels: maxPixels, failOn: 'error' });
  const { pages = 1 } = await image.metadata();

  return { image: image.autoOrient(), pageCount: pages };
}

/** @param {Task} task */
async function render(task) {
  const { default: sharp } = await import('sharp');
  const open = { 'application/pdf': openPdf, 'image/tiff': openTiff }[task.type] ?? openHeic;
  const header = Buffer.alloc(4);

  sharp.concurrency(1);
  sharp.block({ operation: ['VipsForeignLoadSvg'] });

  const { image, pageCount } = await open(task, sharp);
  const bytes = await image
    .resize(task.edge, task.edge, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: 'white' })
    .webp({ effort: 2 })
    .toBuffer();

  header.writeUInt32BE(pageCount);
  createWriteStream('', { fd: OUTPUT_DESCRIPTOR }).end(Buffer.concat([header, bytes]));
}

/**
 * A decoder may never return, so another thread keeps the limits, even if the server has gone.
 *
 * @param {Task} task
 */
function watch({ maxMemoryBytes, maxMs }) {
  setInterval(() => {
    if (process.memoryUsage.rss() > maxMemoryBytes || process.uptime() * 1000 > maxMs) {
      process.kill(process.pid, 'SIGKILL');
    }
  }, WATCH_EVERY_MS);
}

if (isMainThread) {
  /** @type {Task} */
  const task = JSON.parse(process.argv[2] ?? '');
  const watcher = new Worker(new URL(import.meta.url), { workerData: task });

  await once(watcher, 'message');
  watcher.unref();
  await render(task);
} else {
  watch(workerData);
  parentPort?.postMessage('watching');
}
