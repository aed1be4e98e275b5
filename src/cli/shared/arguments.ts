// Reads a command line by a table of flags, which `usage.ts` also prints.
import { call } from "../../host/index.js";
import { beyondUs, wrongCall } from "./failure.js";

export interface Flag {
  short?: string;
  /** The name of the value, if the flag takes one. In brackets it is optional, and must follow an `=`. */
  value?: string;
  multiple?: true;
  /** Without it, `--help` leaves the flag out. */
  help?: string;
  /** Starts a group of flags in `--help`. */
  heading?: string;
  /** The tool that the program replaces lacks this flag, so it yields an abbreviation to those that it has. */
  own?: true;
  /** It only gives another flag a value, so the last of the two wins. */
  sets?: readonly [flag: string, value: string | boolean];
  /** Another long name. */
  synonym?: string;
}

export type FlagTable = Record<string, Flag>;

type Value<F extends Flag> = F extends { multiple: true } ? string[] : F extends { value: string } ? string : boolean;
export type Values<Table extends FlagTable> = { -readonly [Name in keyof Table]?: Value<Table[Name]> };

/**
 * Like getopt, so a value may start with a dash, as in `-h --usage`.
 * Loading `util.parseArgs` would take a tenth of the time that a small page needs.
 */
export function parseArguments<Table extends FlagTable>(
  args: string[],
  table: Table,
  onUnknown: (message: string) => void = beyondUs,
): { values: Values<Table>; positionals: string[] } {
  const values: Record<string, string | string[] | boolean> = {};
  const positionals: string[] = [];
  const words = args.toReversed();
  for (let word = words.pop(); word !== undefined && word !== "--"; word = words.pop()) {
    if (word === "-" || !word.startsWith("-")) {
      positionals.push(word);
      continue;
    }
    const isLong = word.startsWith("--");
    const typed = isLong ? (word.split("=", 1)[0] as string) : word.slice(0, 2);
    const rest = word.slice(typed.length);
    const name = flagNamed(typed, table);
    if (name === undefined) {
      onUnknown(`unknown option ${typed}`);
      if (rest && !isLong) words.push(`-${rest}`);
      continue;
    }
    const { value: placeholder, multiple, sets = [name, true] } = table[name] as Flag;
    if (placeholder) {
      const given = rest || placeholder.startsWith("[") ? rest.slice(isLong ? 1 : 0) : words.pop();
      const value = given ?? wrongCall(`the option ${typed} needs a value`);
      values[name] = multiple ? [...((values[name] as string[] | undefined) ?? []), value] : value;
    } else {
      if (rest.startsWith("=") || rest.startsWith("-")) wrongCall(`the option ${typed} takes no value`);
      if (rest) words.push(`-${rest}`);
      values[sets[0]] = sets[1];
    }
  }
  return { values: values as Values<Table>, positionals: positionals.concat(words.reverse()) };
}

function flagNamed(typed: string, table: FlagTable): string | undefined {
  const names = Object.keys(table);
  const exact = typed.startsWith("--")
    ? names.find((name) => [name, table[name]?.synonym].includes(typed.slice(2)))
    : names.find((name) => typed[1] === table[name]?.short);
  if (exact) return exact;
  const begun = typed.length > 2 ? names.filter((name) => `--${name}`.startsWith(typed)) : [];
  const inherited = begun.filter((name) => !table[name]?.own);
  const [name, other] = inherited.length > 0 ? inherited : begun;
  if (other) wrongCall(`the option ${typed} is ambiguous: it may be --${begun.join(" or --")}`);
  return name;
}

export function oneOf<T extends string>(flag: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value.toLowerCase());
  return choice ?? wrongCall(`${flag} takes one of ${choices.join(", ")}, not "${value}"`);
}

/** SOURCE_DATE_EPOCH in UTC. The clock is never asked, so builds are reproducible. */
export function sourceDate(): { defaultDate?: string; defaultTime?: string } {
  const epoch = call.variable("SOURCE_DATE_EPOCH")?.trim();
  if (!epoch) return {};
  if (!/^\d{1,11}$/.test(epoch)) wrongCall(`SOURCE_DATE_EPOCH must be a number of seconds, not "${epoch}"`);
  const moment = new Date(Number(epoch) * 1000).toISOString();
  return { defaultDate: moment.slice(0, 10), defaultTime: `${moment.slice(11, 19)} UTC` };
}
