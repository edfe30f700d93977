/**
 * Starts each task once fewer than `window()` are unfinished, taking them lazily so that memory stays flat.
 * It rejects at the first failure or on abort, without waiting for the rest.
 */
export function runInWindow(
  tasks: Iterator<() => Promise<void>>,
  window: () => number,
  signal: AbortSignal,
): Promise<void> {
  const work = new Promise<void>((resolve, reject) => {
    let unfinished = 0;
    let failed = false;
    const fail = (error: unknown): void => {
      failed = true;
      reject(error);
    };
    const fill = (): void => {
      signal.throwIfAborted();
      while (!failed && unfinished < window()) {
        const next = tasks.next();
        if (next.done) break;
        unfinished++;
        next.value().then(finish).catch(fail);
      }
      if (unfinished === 0) resolve();
    };
    const finish = (): void => {
      unfinished--;
      fill();
    };
    fill();
  });
  return unlessAborted(work, signal);
}

/** Rejects on abort, without waiting for the work. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
