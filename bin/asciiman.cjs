#!/usr/bin/env node
require("../dist/asciiman.cjs");
