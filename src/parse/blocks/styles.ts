export const ADMONITIONS: readonly string[] = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"];
export const VERBATIM_STYLES: readonly string[] = ["listing", "literal", "source", "verse", "synopsis"];
