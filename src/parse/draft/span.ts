/** A pair of delimiters, and where they count. */
export interface Form {
  open: string;
  close: string;
  /** A "constrained" span touches no word outside and no space inside; a "tight" one holds no space. */
  fit: "anywhere" | "constrained" | "tight";
  /** Besides word characters, what a constrained opener may not follow. */
  notAfter: string;
  /** Besides word characters, what a constrained closer may not precede. */
  notBefore: string;
  /** Besides white space, what the content may not start with. */
  notFirst: string;
}

export interface Span<F extends Form = Form> {
  form: F;
  /** Before the opener there may be a `[role]`, which then starts the span. */
  start: number;
  opener: number;
  closer: number;
  end: number;
}
