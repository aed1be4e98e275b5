// Loading zlib takes milliseconds, so it waits until a name ends in .gz.
const zlib = (): typeof import("node:zlib") => require("node:zlib");

const SYSTEM_FIELD = 9;
const UNIX = 3;

/** The header holds no name and no time, and names the same system everywhere. */
export function compress(bytes: Uint8Array): Uint8Array {
  const packed = zlib().gzipSync(bytes, { level: 9 });
  packed[SYSTEM_FIELD] = UNIX;
  return packed;
}

/** As much text as the start of a file gives, whether it is compressed or not. */
export function textOfStart(start: Buffer): string {
  if (start[0] !== 0x1f || start[1] !== 0x8b) return start.toString();
  const { gunzipSync, constants } = zlib();
  return gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }).toString();
}
