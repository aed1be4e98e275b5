// All the programs in one, which acts by the name that it was called by.
import { basename, call, dirname, files, resolve } from "../../host/index.js";
import { A2X } from "../a2x/program.js";
import { ASCIIMAN } from "../asciiman/program.js";
import { HELP2MAN } from "../help2man/program.js";
import { runProgram } from "../shared/program.js";
import { programsNamed } from "../shared/search-path.js";
import { STAND_INS, standIn } from "../stand-ins/main.js";

const OWN_NAMES = ["asciiman", "asciiman-a2x", "asciiman-help2man"];

/** A link of another name means the first of ours that it leads to. */
function nameOf(path: string): string {
  const name = basename(path);
  if (OWN_NAMES.includes(name) || Object.hasOwn(STAND_INS, name)) return name;
  const [file] = programsNamed(path);
  const target = file && files.linkTarget(file);
  return target ? nameOf(resolve(files.realPath(dirname(file)), target)) : "asciiman";
}

const name = nameOf(call.name);
if (Object.hasOwn(STAND_INS, name)) standIn(name);
else if (name === "asciiman-a2x") runProgram(A2X, { name });
else if (name === "asciiman-help2man") runProgram(HELP2MAN, { name });
else runProgram(ASCIIMAN, { name });
