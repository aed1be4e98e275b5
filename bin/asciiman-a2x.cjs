#!/usr/bin/env node
try {
  require("../dist/asciiman-a2x.cjs");
} catch (error) {
  if (error.code !== "MODULE_NOT_FOUND") throw error;
  console.error("asciiman-a2x: error: this copy was never built; install the tarball, or run `npm ci` in a clone");
  process.exit(1);
}
