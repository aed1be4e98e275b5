import assert from "node:assert/strict";
import { test } from "node:test";
import { convertFixture, readFixtures } from "../support/fixtures.js";

for (const fixture of readFixtures()) {
  const { file, line, title, roff, diagnostics } = fixture;
  test(`${file}:${line}: ${title}`, () => assert.deepEqual(convertFixture(fixture), { roff, diagnostics }));
}
