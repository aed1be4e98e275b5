export { type Conversion, convert, convertToHtml, type HtmlConversion, type HtmlOptions } from "./convert/library.js";
export type { Diagnostic } from "./diagnostics/report.js";
export type { ConvertOptions, IncludedFile, IncludeReader } from "./parse/read/options.js";
