export interface Dropped {
  files: File[];
  /** The names of the entries that the browser was not allowed to read. */
  unreadable: string[];
  /** The names of the system files that were left out of a folder. */
  skipped: string[];
}

const SYSTEM_NAMES =
  /^(\._.*|~\$.*|\.~lock\..*#|~wr[a-z]\d+\.tmp|\.ds_store|\.localized|icon\r|(eh)?thumbs\.db|desktop\.ini|\.directory|__macosx|\.appledouble|\.spotlight-v100|\.trash(es|-\d+)|\.fseventsd|\.temporaryitems|\$recycle\.bin|system volume information|@eadir)$/i;

/** Leaves out of a picked folder what the operating system and Office keep in it for themselves. */
export function withoutSystemFiles(picked: File[]): Dropped {
  const isSystem = ({ name, webkitRelativePath }: File): boolean =>
    [name, ...webkitRelativePath.split('/').slice(1)].some((part) => SYSTEM_NAMES.test(part));

  return {
    files: picked.filter((file) => !isSystem(file)),
    unreadable: [],
    skipped: picked.filter(isSystem).map(({ name }) => name),
  };
}

/** The files of a drop or a paste, with folders expanded. Must be called during the event. */
export async function readDropped(transfer: DataTransfer): Promise<Dropped> {
  const dropped: Dropped = { files: [], unreadable: [], skipped: [] };

  // The items are cleared when the event ends, so read them all before the first `await`.
  const items = [...transfer.items].filter(({ kind }) => kind === 'file');
  const files = items.map((item) => item.getAsFile());
  const entries = await findEntries(
    items,
    files.map((file) => file?.name ?? ''),
  );

  for (const [index, file] of files.entries()) {
    const entry = entries[index];

    if (entry?.isDirectory) {
      await collect(entry, dropped);
    } else if (file) {
      dropped.files.push(file);
    }
  }

  return dropped;
}

/**
 * Only the entry distinguishes a folder from a file; size and type do not. In Chromium each
 * `webkitGetAsEntry` call blocks the page, but all items of a drop share one root folder, which can
 * be queried asynchronously.
 */
async function findEntries(
  items: DataTransferItem[],
  names: string[],
): Promise<(FileSystemEntry | null)[]> {
  const [first, second] = items.slice(0, 2).map((item) => item.webkitGetAsEntry()?.filesystem);

  if (!first || first.name !== second?.name || new Set(names).size < names.length) {
    return items.map((item) => item.webkitGetAsEntry());
  }

  const entries: (FileSystemEntry | null)[] = [];

  for (const name of names) {
    entries.push(
      await new Promise((resolve) =>
        first.root.getDirectory(name, {}, resolve, () => resolve(null)),
      ),
    );
  }

  return entries;
}

async function collect(entry: FileSystemEntry, dropped: Dropped): Promise<void> {
  try {
    if (entry.isDirectory) {
      for await (const child of childrenOf(entry as FileSystemDirectoryEntry)) {
        if (SYSTEM_NAMES.test(child.name)) {
          dropped.skipped.push(child.name);
        } else {
          await collect(child, dropped);
        }
      }
    } else {
      const file = entry as FileSystemFileEntry;

      dropped.files.push(await new Promise<File>((resolve, reject) => file.file(resolve, reject)));
    }
  } catch {
    dropped.unreadable.push(entry.name);
  }
}

/** Chromium returns a folder's entries 100 at a time. */
async function* childrenOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();

  while (true) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );

    if (batch.length === 0) {
      return;
    }

    yield* batch;
  }
}
