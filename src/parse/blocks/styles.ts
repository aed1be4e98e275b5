export const ADMONITIONS: readonly string[] = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"];
export const VERBATIM_STYLES: readonly string[] = ["listing", "literal", "source", "verse", "synopsis"];
export const SPECIAL_SECTIONS: readonly string[] =
  "abstract acknowledgments appendix bibliography colophon dedication glossary index preface".split(" ");
