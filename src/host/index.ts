// The build says which runtime "#host" stands for.
import { host } from "#host";

export type { Answer, Ending, Entry, SystemError } from "./contract.js";

export const { call, files, programs, codecs } = host;
export const { basename, dirname, extname, isAbsolute, join, relative, resolve, separator } = host.paths;
export const IS_WINDOWS = call.system === "win32";
