// A TypeScriptToLua plugin that gives the Neovim plugin its own copy of cmdparse. With
// "module": "wordcount.cmdparse" in tsconfig.json, it copies the library to lua/wordcount/cmdparse/,
// and changes require("cmdparse") to require("wordcount.cmdparse") in the compiled files.
const fs = require("node:fs");
const path = require("node:path");

const PACKAGE = path.join(__dirname, "../node_modules/cmdparse");

/** Matches require("cmdparse") and require("cmdparse/tree"). */
const REQUIRE = /\brequire\("cmdparse(?:[./](\w+))?"\)/g;

module.exports = (settings) => ({
  beforeEmit(_program, options, _host, files) {
    if (files.length === 0) return; // The compiler has found an error.

    for (const file of files) {
      file.code = file.code.replace(REQUIRE, (_call, submodule) =>
        submodule ? `require("${settings.module}.${submodule}")` : `require("${settings.module}")`,
      );
    }

    const copy = path.join(options.outDir, ...settings.module.split("."));
    fs.cpSync(path.join(PACKAGE, "lua/cmdparse"), copy, { recursive: true });
    fs.copyFileSync(path.join(PACKAGE, "LICENSE"), path.join(copy, "LICENSE"));
  },
});
