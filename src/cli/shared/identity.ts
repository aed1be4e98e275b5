// Who is speaking.

/** The build puts this here. */
declare const PACKAGE_VERSION: string;

export const VERSION: string = PACKAGE_VERSION;

export interface Identity {
  /** The command that was run. */
  name: string;
  /** Under the name of another tool, that tool's answer to --version. */
  standsIn?: string;
  /** The long names of its flags. */
  flags?: string[];
}

/** `runProgram` fills it in. */
export const identity: Identity = { name: "asciiman" };

/** The advice, if this command line has one of the flags that it means. */
export function adviceOn(flags: string[], advice: string): string {
  return flags.some((flag) => identity.flags?.includes(flag)) ? advice : "";
}

/** What starts a message. */
export function speaker(): string {
  return identity.standsIn ? `${identity.name} (asciiman)` : identity.name;
}
