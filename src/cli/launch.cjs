#!/usr/bin/env node
// Starts the command from the bytecode that the build saved, which takes a fifth off its time.
// V8 refuses bytecode from another version of itself, and then compiles the source as usual.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const filename = `${__dirname}/command.cjs`;
const bytecode = `${__dirname}/command.bytecode`;
const script = new Script(`(function (require) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
script.runInThisContext()(require);

module.exports.saveBytecode = () => writeFileSync(bytecode, script.createCachedData());
