/** A file to include. Its name appears in diagnostics, and is `from` for its own includes. */
export interface IncludedFile {
  file: string;
  content: string | Uint8Array;
}

/**
 * Reads the target of an `include::` that stands in the file `from`.
 * Returns undefined if there is no such file. What it throws becomes an error at the directive.
 */
export type IncludeReader = (target: string, from: string) => IncludedFile | undefined;

export interface ConvertOptions {
  /** The document's name, for diagnostics and as the first `from` of `readInclude`. */
  file?: string;
  /** These beat the document's own, unless the name or value ends in `@`. `null` unsets. */
  attributes?: Readonly<Record<string, string | null>>;
  /** Without it no file is read, and an include is an error. */
  readInclude?: IncludeReader;
  /** How to read bytes. The default is UTF-8. */
  encoding?: string;
  /** The date of a page that states none. */
  defaultDate?: string;
  /** Write only the body, with no title line, NAME or AUTHORS. */
  embedded?: boolean;
  /** Refuse raw roff and raw HTML, and make no link that runs a script. */
  safe?: boolean;
  /** Whose AsciiDoc this is. The default is "asciidoctor", or "asciidoc-py" if there are `confFiles`. */
  dialect?: "asciidoctor" | "asciidoc-py";
  /** Configuration files of AsciiDoc.py. Those beside the page are found through `readInclude`. */
  confFiles?: readonly IncludedFile[];
  /** Also warn of likely mistakes, as `asciiman --check` does. */
  check?: boolean;
}

/** The public options, and those that only the command line uses. */
export interface ReadSettings extends ConvertOptions {
  /** The default is roff. */
  output?: "roff" | "html" | "docbook";
  isXml?: boolean;
  /** The backend that a page of AsciiDoc.py sees, if not the usual one for the output. For DocBook, any page sees it. */
  backend?: string | undefined;
  /** Roff is always a manual page. Without this, the others are one if they can be. */
  doctype?: "manpage" | "article" | "book" | undefined;
  /** Asciidoctor's "secure" mode: an include prints its target. */
  includesAsLinks?: boolean;
  /** The page was written for extensions that do not run. */
  lacksExtensions?: boolean;
  /** Look for no configuration files beside the page. */
  onlyNamedConfFiles?: boolean;
  /** The names in a folder beside the document, or none if there is no such folder. */
  listFolder?: (folder: string) => string[];
  /** The time of day that goes with `defaultDate`. */
  defaultTime?: string;
  ignoredRules?: readonly string[];
}
