import { existsSync } from "node:fs";
import { needs, skipUnless } from "./run.js";

/** Where Debian's docbook5-xml has it. The catalog finds the DTD of 4.5. */
const DTD_5 = "/usr/share/xml/docbook/schema/dtd/5.0/docbook.dtd";

/** The options with which xmllint validates a file. */
export function validation(backend) {
  return ["--nonet", "--noout", ...(backend === "docbook5" ? ["--dtdvalid", DTD_5] : ["--valid"])];
}

export const NEEDS_SCHEMAS = existsSync(DTD_5) ? needs("xmllint") : skipUnless(false, "needs DocBook's schemas");
