import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ChokidarOptions, watch } from 'chokidar';
import { existingFolder } from '../source/existing-folder.ts';
import type { Source } from '../source/source.ts';
import { UsageError } from '../source/usage-error.ts';
import { workTree } from '../source/work-tree.ts';

// Long enough for an editor to finish a save that takes several steps.
const SETTLE_MS = 80;

type Inputs = Map<string, Uint8Array | undefined>;

interface WatchOptions {
  readonly onUsageError: (error: UsageError) => void;
  /** Ends the watch. */
  readonly signal?: AbortSignal;
  /** For a file system that sends no events. */
  readonly polling?: Pick<ChokidarOptions, 'usePolling' | 'interval'> | undefined;
}

/**
 * Runs `work` before it returns, and again whenever a file that it read has changed. `work` gives
 * the files that it wrote.
 */
export async function runOnChanges(
  work: (source: Source) => readonly string[],
  options: WatchOptions,
): Promise<void> {
  const { onUsageError, signal } = options;
  while (!signal?.aborted) {
    const inputs: Inputs = new Map();
    const read: Source['read'] = (path) => {
      // A file that cannot be read is watched too.
      inputs.set(path, undefined);
      const content = workTree.read(path);
      inputs.set(path, content);
      return content;
    };
    try {
      // A file that is both read and written, such as a link file, must not start another run.
      const written = work({ ...workTree, read });
      for (const path of written.filter((it) => inputs.has(it))) read(path);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      onUsageError(error);
    }
    while (!signal?.aborted && !hasChanged(inputs)) await nextEvent(inputs, options);
  }
}

/** Watches folders, not files: an atomic save puts a new file in the old one's place. */
async function nextEvent(inputs: Inputs, { signal, polling }: WatchOptions): Promise<void> {
  const paths = [...inputs.keys()].flatMap((path) =>
    existsSync(path) ? [path, realpathSync(path)] : path,
  );
  const watcher = watch([...new Set(paths.map(existingFolder))], {
    ...polling,
    depth: 0,
    ignoreInitial: true,
    ignored: (path) => !paths.some((input) => input.startsWith(path)),
  });
  let onAbort = (): void => {};
  await new Promise<void>((resolve, reject) => {
    onAbort = resolve;
    signal?.addEventListener('abort', onAbort);
    watcher.on('all', () => resolve());
    const compare = (): void => {
      if (hasChanged(inputs)) resolve();
    };
    // A change may have come before the watcher was ready.
    watcher.on('ready', compare);
    // chokidar has no event of its own for a file that takes a folder's place.
    watcher.on('raw', (_event, name) => {
      if (paths.some((path) => basename(path) === name)) compare();
    });
    watcher.on('error', (error) =>
      reject(
        new UsageError(
          `Cannot watch the manifest: ${error}`,
          "Raise the system's limit on watched files.",
        ),
      ),
    );
  }).finally(() => {
    signal?.removeEventListener('abort', onAbort);
    return watcher.close();
  });
  await sleep(SETTLE_MS);
}

function hasChanged(inputs: Inputs): boolean {
  return [...inputs].some(([path, before]) => {
    const now = readIfPossible(path);
    return now && before ? Buffer.compare(now, before) !== 0 : now !== before;
  });
}

function readIfPossible(path: string): Uint8Array | undefined {
  try {
    return workTree.read(path);
  } catch {
    return undefined;
  }
}
