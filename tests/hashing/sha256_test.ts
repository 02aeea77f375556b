import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { fromStr } from "../../mod.ts";
import { property } from "../support/properties.ts";

property("sha256 hashes a text's UTF-8 as node:crypto does", [
  fc.string({ unit: "binary", maxLength: 200 }),
], (s) => {
  assert.equal(
    fromStr("sha256 s", { builtins: { s } }),
    createHash("sha256").update(s).digest("hex"),
  );
}, 100);
