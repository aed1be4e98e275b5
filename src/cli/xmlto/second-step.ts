// What xmlto and a2x do alike with DocBook.
import { readDocBook } from "../../convert/from-docbook.js";
import type { Batch } from "../batch/request.js";
import { beyondUs, EXIT } from "../shared/failure.js";
import { realProgram } from "../shared/hand-on.js";
import { printNotice } from "../shared/messages.js";
import { kindOf } from "../shared/paths.js";
import { readNamed, textOf } from "../shared/streams.js";

export const readOrHandOn: Batch["read"] = (source, settings) => {
  const reading = readDocBook(source, settings);
  const { unread, isOurs } = reading;
  // With no real tool to ask, a page of ours still comes out as it would in one step.
  if (unread && (!isOurs || (!settings.safe && realProgram()))) beyondUs(unread, undefined, EXIT.fault);
  return reading;
};

/** Its parameters only tune the look, but a template may change the words. A call that is handed on never concludes. */
export const warningOfTemplates =
  (stylesheets: string[]): Batch["conclude"] =>
  () => {
    for (const file of new Set(stylesheets)) {
      if (kindOf(file) !== "file") continue;
      const code = textOf(readNamed(file))
        .split("<!--")
        .map((part, index) => (index === 0 ? part : part.slice(part.indexOf("-->") + 1)));
      if (code.some((part) => /<(?:[\w-]+:)?template\s/.test(part)))
        printNotice(`${file} has XSL templates, which are not applied; the page may differ where they change its text`);
    }
    return [];
  };
