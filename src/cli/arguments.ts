// What both programs need to read their command lines and their environment.
import { type ParseArgsConfig, parseArgs } from "node:util";
import { codeOf, reasonOf, wrongCall } from "./failure.js";

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>;

export function parseArguments<F extends Flags>(args: string[], options: F): Parsed<F> {
  try {
    return parseArgs({ args: joinDashedValues(args, options), options, allowPositionals: true });
  } catch (error) {
    const flag = /'(-[^' ,]+)/.exec(reasonOf(error))?.[1];
    if (codeOf(error) === "ERR_PARSE_ARGS_UNKNOWN_OPTION") return wrongCall(`unknown option ${flag}`);
    return wrongCall(
      reasonOf(error)
        .replace(/^Option/, "the option")
        .replace(/argument missing/, "needs a value"),
    );
  }
}

/** Like getopt, takes the word after an option for its value even if it starts with a dash, as in `-h --usage`. */
function joinDashedValues(args: string[], options: Flags): string[] {
  const joined: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const [word = "", next] = [args[index], args[index + 1]];
    if (word === "--") return [...joined, ...args.slice(index)];
    const takesIt = ([name, { type, short }]: [string, Flags[string]]): boolean =>
      type === "string" && (word === `--${name}` || word === `-${short}`);
    const name = next?.startsWith("-") && Object.entries(options).find(takesIt)?.[0];
    joined.push(name ? `--${name}=${args[++index]}` : word);
  }
  return joined;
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
