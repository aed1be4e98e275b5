import * as std from "qjs:std";
import type { SystemError } from "../contract.js";

/** The name of an error, which starts with "E", or of a signal, which starts with "SIG". */
export function nameOf(number: number, start: "E" | "SIG"): string {
  const found = Object.entries(libc).find(([name, value]) => value === number && name.startsWith(start));
  return found?.[0] ?? `${start}${number}`;
}

export function fail(code: string, message: string): never {
  throw Object.assign(new Error(message), { code }) satisfies SystemError;
}

/** Throws for -errno. */
export function checked(result: number): number {
  return result < 0 ? fail(nameOf(-result, "E"), std.strerror(-result).toLowerCase()) : result;
}

export function valueIn<T>([value, errno]: [T, number]): T {
  checked(-errno);
  return value;
}
