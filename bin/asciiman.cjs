#!/usr/bin/env node
// Starts from V8's code cache, which spares each run the parsing and compiling of the bundle.
// V8 rejects a cache that another version made, and then compiles as usual.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const filename = `${__dirname}/../dist/asciiman.js`;
const cachedData = readFileSync(`${filename}.cache`);
const bundle = new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext();
// All output is written by now, and leaving at once skips a last garbage collection.
bundle(require).run(process.argv.slice(2)).then(process.exit);
