import assert from "node:assert/strict";
import { posix } from "node:path";
import * as fc from "fast-check";
import { posixPaths } from "../../lib/loaders/paths.ts";
import { property } from "../support/properties.ts";

const PATHS = fc.array(fc.constantFrom("/", "/", ".", "..", "a", "b."), { maxLength: 8 })
  .map((parts) => parts.join(""));

property("our POSIX paths are those of node:path", [PATHS, PATHS], (folder, path) => {
  for (const name of ["resolve", "join", "relative"]) {
    assert.equal(posixPaths[name](folder, path), posix[name](folder, path), name);
  }
  for (const name of ["dirname", "normalize", "isAbsolute"]) {
    assert.equal(posixPaths[name](path), posix[name](path), name);
  }
});
