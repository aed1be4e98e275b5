import { runProgram } from "../shared/program.js";
import { A2X } from "./program.js";

runProgram(A2X, { name: "asciiman-a2x" });
