import { runProgram } from "../shared/program.js";
import { ASCIIMAN } from "./program.js";

runProgram(ASCIIMAN, { name: "asciiman" });
