export interface Identity {
  program: string;
  /** The suite that the program belongs to, or the program itself. */
  suite: string;
  version: string;
}

/** Reads "prog (Suite) 1.0", "GNU prog 1.0", "prog, version 1.0", "prog 1.0" or a bare "1.0". */
export function identityOf(line: string, executable: string): Identity {
  const words = line.trim().replace(/\s+/g, " ");
  const [, brand = "", path = "", suite, rest = ""] =
    /^((?:GNU|Free) )?(\S+?)[,:]?(?: \(([^()]+)\))?(?: (.*))?$/.exec(words) ?? [];
  const version = rest.replace(/^version:? /i, "");
  if (/^v?\d+(?:\.|$)|^version$/i.test(path)) {
    return { program: executable, suite: executable, version: words.replace(/^version:? /i, "") };
  }
  const program = path.slice(path.lastIndexOf("/") + 1) || executable;
  return { program, suite: suite ?? brand + program, version };
}
