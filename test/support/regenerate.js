import { existsSync, writeFileSync } from "node:fs";
import { MASKED_FILES, OWN_FILES } from "./golden.js";
import { PAGES } from "./paths.js";

if (!existsSync(PAGES)) console.error(`${PAGES} is missing, so golden/real stays as it is`);
for (const [file, produce] of [...OWN_FILES, ...(existsSync(PAGES) ? MASKED_FILES : [])])
  writeFileSync(file, produce());
