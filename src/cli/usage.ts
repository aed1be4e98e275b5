export const USAGE = `Usage: asciiman [OPTION]... [FILE]...
Convert AsciiDoc to manual pages.
With no FILE, or when FILE is -, read standard input.

Input:
  -a, --attribute=NAME[=VALUE]  set an attribute; NAME! unsets it
  -B, --base-dir=DIR            find the page's includes in DIR
      --encoding=NAME           read files in this encoding, not in UTF-8
      --from=FORMAT             read adoc (the default) or cli
      --safe                    keep includes in the base directory, and
                                  refuse raw roff
  -S, --safe-mode=MODE          unsafe (the default), safe, server or secure

Output:
  -o, --out-file=FILE           write FILE, not standard output
  -D, --destination-dir=DIR     write each page to DIR/NAME.SECTION
  -R, --source-dir=DIR          with -D, keep the folders below DIR
  -b, --backend=manpage         write each page where Asciidoctor would
  -e, --embedded                write only the body
      --depfile=FILE            list what the output depends on, for Make
      --manifest=FILE           list the files that were written
      --preview                 show the page with man
      --adoc                    with --from=cli, write the AsciiDoc

Diagnostics:
      --check                   write nothing, and report likely mistakes
      --against-help=FILE       with --check, compare the page's options
                                  with a program's help in FILE
      --ignore=RULE[,RULE]...   turn these warnings off
      --format=FORMAT           text (the default), json or github
      --failure-level=LEVEL     with WARN, fail on a warning too
  -q, --quiet                   print no warnings
  -t, --timings                 print how long each page took
      --trace                   print the stack trace of a failure

Accepted for Asciidoctor's sake:
  -d, --doctype=manpage         no effect
  -n, --section-numbers         no effect
  -s, --no-header-footer        the same as -e
  -v, --verbose                 alone, the same as -V
  -w, --warnings                no effect

Information:
  -h, --help                    print this help
  -V, --version                 print the version

Exit status: 0 on success, 1 for a fault in a document or a file, and 2 for a
wrong call.
`;
