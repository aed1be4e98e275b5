import { runProgram } from "../shared/program.js";
import { HELP2MAN } from "./program.js";

runProgram(HELP2MAN, { name: "asciiman-help2man" });
