// Unlike the other stand-ins it needs no parser of AsciiDoc, so it starts faster from a file of its own.
import { runProgram } from "../shared/program.js";
import { XMLTO } from "./program.js";

runProgram(XMLTO, { name: "xmlto", standsIn: "xmlto version 0.0.28" });
