import type { SourceLine } from "../../diagnostics/report.js";
import { BUILT_IN, backendAttributes, DEFAULTS } from "./built-in-attributes.js";

/** Groups: a backslash, the name or `counter:`/`set:` expression, a backslash before the brace. */
export const REFERENCE: RegExp = /(\\?)\{([\w\u00c0-\u1fff][\w\u00c0-\u1fff-]*|(?:set|counter2?):[^{}\n\\]+)(\\?)\}/g;

interface Hooks {
  onExpand(length: number, line: SourceLine): void;
  /** Gets a text before its references are replaced. */
  prepare(text: string, line: SourceLine): string;
}

export class Attributes {
  private readonly values = new Map(Object.entries(DEFAULTS));
  /** Inside `scoped`, the values to go back to. */
  private earlier: Map<string, string | undefined> | undefined;
  private readonly locked = new Set<string>();
  private readonly unset = new Set<string>();
  private readonly raw = new Set<string>();

  constructor(
    given: Readonly<Record<string, string | null>>,
    private readonly hooks: Hooks,
  ) {
    for (const [key, value] of Object.entries(given)) {
      const name = normalName(key);
      const softValue = !key.endsWith("@") && value?.endsWith("@");
      this.locked.delete(name);
      this.set(name, key.includes("!") || value === null ? undefined : softValue ? value.slice(0, -1) : value);
      if (!key.endsWith("@") && !softValue) this.locked.add(name);
    }
  }

  get(name: string): string | undefined {
    return this.values.get(name);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  integer(name: string): number {
    const value = this.values.get(name);
    return value ? Number.parseInt(value, 10) || 0 : 0;
  }

  snapshot(): Map<string, string> {
    return new Map(this.values);
  }

  /** Forgets afterwards what the work has set. Counters go on. */
  scoped<T>(work: () => T): T {
    const [outer, earlier] = [this.earlier, new Map<string, string | undefined>()];
    this.earlier = earlier;
    const result = work();
    this.earlier = undefined;
    for (const [name, value] of earlier) {
      this.set(name, value);
      this.unset.delete(name);
    }
    this.earlier = outer;
    return result;
  }

  isLocked(name: string): boolean {
    return this.locked.has(name);
  }

  /** Whether the caller or the page said `name!`, which differs from saying nothing. */
  wasUnset(name: string): boolean {
    return this.unset.has(name) && !this.has(name);
  }

  /** A tag in such a value, which a .conf file gave, is markup for the backend. The caller's values are always text. */
  isRaw(name: string): boolean {
    return this.raw.has(name);
  }

  /** Does nothing to an attribute that the caller fixed. */
  set(name: string, value: string | undefined, isRaw = false): void {
    if (this.locked.has(name)) return;
    if (isRaw) this.raw.add(name);
    else this.raw.delete(name);
    if (this.earlier?.has(name) === false) this.earlier.set(name, this.get(name));
    if (value !== undefined) this.values.set(name, value);
    else this.values.delete(name);
    if (value === undefined) this.unset.add(name);
  }

  /** Tells the page what converts it. `own` are the tool's further defaults. */
  useBackend(backend: string, doctype: string, own: Record<string, string>): void {
    for (const defaults of [own, backendAttributes(backend, doctype)])
      for (const name in defaults) this.setDefault(name, defaults[name]);
    this.fix({ backend, doctype });
  }

  /** Sets values that neither the caller nor the page can change. */
  fix(values: Record<string, string>): void {
    for (const [name, value] of Object.entries(values)) {
      this.values.set(name, value);
      this.locked.add(name);
    }
  }

  setDefault(name: string, value: string | undefined): void {
    if (value !== undefined && !this.has(name)) this.set(name, value);
  }

  /** Advances a counter, which runs through numbers or letters. */
  count(name: string, first = "1"): string {
    const last = this.get(name);
    let next = first;
    if (last && /^-?\d+$/.test(last)) next = String(Number(last) + 1);
    else if (last) next = last.slice(0, -1) + String.fromCharCode(last.charCodeAt(last.length - 1) + 1);
    this.values.set(name, next);
    return next;
  }

  /** The value of what stands between the braces of a reference. */
  resolve(expression: string, line: SourceLine): string | undefined {
    const value = expression.includes(":") ? this.execute(expression) : this.lookUp(expression.toLowerCase());
    if (value) this.hooks.onExpand(value.length, line);
    return value;
  }

  /** Replaces the references in plain text. */
  expand(text: string, line: SourceLine, missing?: (name: string, at: number) => string | undefined): string {
    if (!text.includes("{")) return text;
    return this.hooks
      .prepare(text, line)
      .replace(REFERENCE, (reference, before: string, name: string, after: string, at: number) => {
        if (before || after) return `{${name}}`;
        return this.resolve(name, line) ?? missing?.(name, at) ?? (this.dropsMissing() ? "" : reference);
      });
  }

  /** Whether `attribute-missing` drops this line. */
  dropsLine(text: string): boolean {
    if (this.get("attribute-missing") !== "drop-line") return false;
    const isMissing = ([, before, name = "", after]: string[]): boolean =>
      !before && !after && !name.includes(":") && this.lookUp(name.toLowerCase()) === undefined;
    REFERENCE.lastIndex = 0;
    return [...text.matchAll(REFERENCE)].some(isMissing);
  }

  dropsMissing(): boolean {
    return this.get("attribute-missing")?.startsWith("drop") === true;
  }

  lookUp(name: string): string | undefined {
    return this.get(name) ?? (Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined);
  }

  private execute(expression: string): string {
    const [command, name = "", ...rest] = expression.split(":");
    const argument = rest.join(":");
    if (command === "set") {
      this.set(normalName(name), name.includes("!") ? undefined : argument);
      return "";
    }
    const value = this.count(normalName(name), argument || undefined);
    return command === "counter" ? value : "";
  }
}

/** `:Man Source:` sets `mansource`. */
export function normalName(name: string): string {
  return name.replace(/[^\w\u00c0-\u1fff-]/g, "").toLowerCase();
}

/** `a,b` asks for any of the attributes, and `a+b` for all. */
export function areSet(names: string, isSet: (name: string) => boolean): boolean {
  return names.includes(",") ? names.split(",").some(isSet) : names.split("+").every(isSet);
}
