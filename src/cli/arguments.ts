// What both programs need to read their command lines and their environment.
import { wrongCall } from "./failure.js";

interface Flag {
  type: "string" | "boolean";
  short?: string;
  multiple?: true;
}

type Value<F extends Flag> = F extends { multiple: true } ? string[] : F["type"] extends "string" ? string : boolean;

export interface Arguments<F extends Record<string, Flag>> {
  values: { -readonly [Name in keyof F]?: Value<F[Name]> };
  positionals: string[];
}

/**
 * Like getopt, so a value may start with a dash, as in `-h --usage`.
 * Loading `util.parseArgs` would take a tenth of the time that a small page needs.
 */
export function parseArguments<F extends Record<string, Flag>>(args: string[], flags: F): Arguments<F> {
  const values: Record<string, string | string[] | boolean> = {};
  const positionals: string[] = [];
  const words = args.toReversed();
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    if (word === "--") break;
    if (word === "-" || !word.startsWith("-")) {
      positionals.push(word);
      continue;
    }
    const isLong = word.startsWith("--");
    const typed = isLong ? (word.split("=", 1)[0] as string) : word.slice(0, 2);
    const rest = word.slice(typed.length);
    const name = Object.keys(flags).find((key) => typed === (isLong ? `--${key}` : `-${flags[key]?.short}`));
    if (name === undefined) return wrongCall(`unknown option ${typed}`);

    const { type, multiple } = flags[name] as Flag;
    if (type === "string") {
      const value = (rest ? rest.slice(isLong ? 1 : 0) : words.pop()) ?? wrongCall(`the option ${typed} needs a value`);
      values[name] = multiple ? [...((values[name] as string[] | undefined) ?? []), value] : value;
    } else {
      if (rest.startsWith("=") || rest.startsWith("-")) wrongCall(`the option ${typed} takes no value`);
      if (rest) words.push(`-${rest}`);
      values[name] = true;
    }
  }
  return { values: values as Arguments<F>["values"], positionals: positionals.concat(words.reverse()) };
}

export function oneOf<T extends string>(flag: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value.toLowerCase());
  return choice ?? wrongCall(`${flag} takes one of ${choices.join(", ")}, not "${value}"`);
}

/** The day of SOURCE_DATE_EPOCH in UTC. The clock is never asked, so builds are reproducible. */
export function sourceDate(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!epoch) return "";
  if (!/^\d{1,11}$/.test(epoch)) wrongCall(`SOURCE_DATE_EPOCH must be a number of seconds, not "${epoch}"`);
  return new Date(Number(epoch) * 1000).toISOString().slice(0, 10);
}
