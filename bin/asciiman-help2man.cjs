#!/usr/bin/env node
require("../dist/asciiman-help2man.cjs");
