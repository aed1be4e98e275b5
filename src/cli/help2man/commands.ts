// Follows the commands that a help lists, and theirs.
import { type Command, commandsIn } from "../../import/help/commands.js";
import { type HelpPage, type Reading, readHelp } from "../../import/help/page.js";
import { Failure, tolerating } from "../shared/failure.js";
import { type Ask, looksLikeHelp } from "./answers.js";
import type { Flags } from "./flags.js";

/** Deeper than any real program, in case one takes every word for a command. */
const DEEPEST_COMMAND = 4;

interface Help {
  page: HelpPage;
  reading: Reading;
}

/** The program's help, and then each command's before those of its own commands. */
export function withCommands(top: HelpPage, flags: Flags, ask: Ask, failures: Failure[]): [Help, ...Help[]] {
  const { "help-option": helpOption = "--help", subcommands } = flags;
  // An alias answers as its command does.
  const known = new Set([top.help.join("\n")]);

  const familyOf = (page: HelpPage, call: string[], siblings: string): [Help, ...Help[]] => {
    const reading = readHelp(page);
    const listed = subcommands === undefined ? [] : commandsIn(reading.parts, [reading.program, ...page.commands]);
    const names = listed.map(({ name }) => name).join();
    const goesOn = !subcommands && call.length < DEEPEST_COMMAND && names !== siblings;
    const commands = call.length === 0 ? chosen(subcommands, listed) : goesOn ? listed : [];
    const own = [reading.program, ...page.commands].join("-");
    const related = [...page.related];
    const below = commands.flatMap(({ name, purpose }) => {
      const help = tolerating(failures, () => ask(undefined, [...call, name, helpOption].join(" "), looksLikeHelp));
      const text = help?.join("\n") ?? "";
      if (call.length === 0 && text === top.help.join("\n"))
        failures.push(new Failure(`the command ${name} has no help of its own`));
      if (!help || known.has(text)) return [];
      known.add(text);
      related.push(`${own}-${name}`);
      const subpage = { ...page, help, commands: [...page.commands, name], purpose, related: [own], additions: [] };
      return familyOf(subpage, [...call, name], names);
    });
    return [{ page: { ...page, related }, reading }, ...below];
  };
  return familyOf(top, [], "");
}

function chosen(names: string | undefined, listed: Command[]): Command[] {
  if (names === "" && listed.length === 0)
    throw new Failure("the help lists no commands; name them, as in --subcommands=build,test");
  if (!names) return listed;
  return [...new Set(names.split(","))].map(
    (name) => listed.find((command) => command.name === name) ?? { name, purpose: undefined },
  );
}
