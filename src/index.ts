export { type Conversion, type ConvertOptions, convert } from "./convert.js";
export type { Diagnostic } from "./diagnostics.js";
export type { IncludedFile, IncludeReader } from "./read/includes.js";
