// The files that a web page needs. They are read as includes are, so safe mode, the limits and the dependencies hold.

import { quote } from "../diagnostics/report.js";
import type { ReadContext } from "../parse/read/context.js";
import { firstLineOf } from "../parse/read/lines.js";
import type { IncludedFile } from "../parse/read/options.js";

/** A file that goes with a page. */
export interface Resource {
  /** It starts from the page, and stays in its folder. */
  address: string;
  content: string | Uint8Array;
  /** The file that it is a copy of. */
  source?: string;
  /** With this, it replaces only a file that starts so. */
  mark?: string;
}

/** The folder that the page is written to. */
export interface Place {
  /** Absent if the page becomes no file. */
  put?: ((resource: Resource) => void) | undefined;
  /** The pictures go along, and for a2x the stylesheet too. */
  takesResources?: boolean | undefined;
}

/** It has a scheme or a host. */
export function isRemote(address: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(address);
}

/** It has no scheme, starts at no root, and climbs to no parent. */
export function isNearby(address: string): boolean {
  return !/^\/|[\\:]|(?:^|\/)(?:\.|%2e){2}|[^ -~\u00a0-\uffff]|^ /i.test(address);
}

export class Resources {
  constructor(
    readonly context: ReadContext,
    private readonly page: string,
    readonly place: Place,
  ) {}

  /** `fault` says what follows if the file cannot be read, which is never worse than a warning. */
  read(path: string, fault?: string): IncludedFile | undefined {
    let found: IncludedFile | undefined;
    let reason = "no such file";
    try {
      found = this.context.options.readInclude?.(path, this.page);
    } catch (error) {
      reason = error instanceof Error ? error.message : String(error);
    }
    if (found) this.context.spend("input", found.content.length, firstLineOf(this.page));
    else if (fault) this.warn(path, fault, reason);
    return found;
  }

  copy(address: string, fault?: string): void {
    const found = this.place.put && this.read(address, fault);
    if (found) this.place.put?.({ address, content: found.content, source: found.file });
  }

  warn(path: string, fault: string, reason: string): void {
    this.context.report.warn("include", `${quote(path)} ${fault}: ${reason}`, firstLineOf(this.page));
  }
}
