export { type Conversion, convert } from "./convert.js";
export type { Diagnostic } from "./diagnostics/report.js";
export type { IncludedFile, IncludeReader } from "./read/includes.js";
export type { ConvertOptions } from "./read/options.js";
