export { type Conversion, convert, convertToHtml, type HtmlConversion, type HtmlOptions } from "./convert/library.js";
export type { Diagnostic } from "./diagnostics/report.js";
export type { IncludedFile, IncludeReader } from "./read/includes.js";
export type { ConvertOptions } from "./read/options.js";
