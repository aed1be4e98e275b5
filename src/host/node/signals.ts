export const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Node drops a signal that comes just as its handler goes, so a run does all such work in one call. */
export async function uninterrupted(work: () => void): Promise<void> {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    work();
  } finally {
    // Node delivers signals only between turns of its event loop.
    await new Promise(setImmediate);
    release();
  }
}
