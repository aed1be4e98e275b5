// V8's defaults suit a server that runs for days. A run of this program lasts a second at most, so
// it gains more from quick compilation and a small, warm young generation than from the best code.
const FLAGS = [
  "--no-turbo-inlining",
  "--no-turbo-escape",
  "--no-turbo-load-elimination",
  "--no-turbo-loop-peeling",
  "--no-parallel-scavenge",
  "--semi-space-growth-factor=1",
];
/** Below this many bytes of input, loading `node:v8` costs more than the flags save. */
const THRESHOLD = 64 * 1024;
/** A later V8 might not know the flags, and would say so on standard error. */
const LAST_TESTED_NODE = 24;

let bytesSeen = 0;

export async function tuneFor(bytes: number): Promise<void> {
  const crosses = bytesSeen < THRESHOLD && bytesSeen + bytes >= THRESHOLD;
  bytesSeen += bytes;
  if (!crosses || Number.parseInt(process.versions.node, 10) > LAST_TESTED_NODE) return;
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of FLAGS) setFlagsFromString(flag);
}
