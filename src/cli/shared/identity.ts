// Who is speaking.

/** The build puts this here. */
declare const PACKAGE_VERSION: string;

export const VERSION: string = PACKAGE_VERSION;

export interface Identity {
  /** The command that was run. */
  name: string;
  /** Under the name of another tool, that tool's answer to --version. */
  standsIn?: string;
}

/** `runProgram` fills it in. */
export const identity: Identity = { name: "asciiman" };

/** What starts a message. */
export function speaker(): string {
  return identity.standsIn ? `${identity.name} (asciiman)` : identity.name;
}
