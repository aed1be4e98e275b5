// All the programs in one, which acts by the name that it was called by.
import { basename, call } from "../../host/index.js";
import { A2X } from "../a2x/program.js";
import { ASCIIMAN } from "../asciiman/program.js";
import { HELP2MAN } from "../help2man/program.js";
import { runProgram } from "../shared/program.js";
import { STAND_INS, standIn } from "../stand-ins/main.js";

const name = basename(call.name);
if (Object.hasOwn(STAND_INS, name)) standIn(name);
else if (name === "asciiman-a2x") runProgram(A2X, { name });
else if (name === "asciiman-help2man") runProgram(HELP2MAN, { name });
else runProgram(ASCIIMAN, { name: "asciiman" });
