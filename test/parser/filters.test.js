import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith, page } from "../support/run.js";

test("the .conf files in and below filters are read, unless their folder or safe mode says no", (t) => {
  const folder = folderWith(t, {
    "tool.txt": page("{a} {b} {c}"),
    "filters/a.conf": "[attributes]\na=one",
    "filters/b/b.conf": "[attributes]\nb=two",
    "filters/b/b.py": "",
    "filters/c/c.conf": "[attributes]\nc=three",
    "filters/c/__noautoload__": "",
  });
  const body = (...flags) =>
    folder
      .asciiman("--dialect=asciidoc-py", ...flags, "tool.txt")
      .stdout.split("\n")
      .at(-2);
  assert.deepEqual([body(), body("--safe")], ["one two {c}", "{a} {b} {c}"]);
});
