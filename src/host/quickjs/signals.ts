import * as os from "qjs:os";

export const SIGNALS = [libc.SIGINT, libc.SIGTERM, libc.SIGHUP];

/** Unlike one that is ignored, a signal that is caught has its usual effect in the programs that we run. */
export function passOver(signals: number[]): void {
  for (const signal of signals) os.signal(signal, () => {});
}

export async function uninterrupted(work: () => void): Promise<void> {
  let caught: number | undefined;
  for (const signal of SIGNALS) os.signal(signal, () => (caught = signal));
  try {
    work();
  } finally {
    // QuickJS delivers signals only between turns of its event loop.
    await os.sleepAsync(0);
    for (const signal of SIGNALS) os.signal(signal, null);
    if (caught) os.kill(os.getpid(), caught);
  }
}
