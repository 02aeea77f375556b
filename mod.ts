/**
 * Ryan is a configuration language: JSON plus variables, functions, patterns, types and imports.
 * A program has no side effects, reaches only what its host hands it, and runs on a budget.
 *
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { fromStr } from "@ryan-lang/ryan";
 *
 * const hosts = fromStr('[`${region}.example.org` for region in ["eu", "us"]]');
 * deepStrictEqual(hosts, ["eu.example.org", "us.example.org"]);
 * ```
 *
 * @module
 */

export * from "./lib/api/core.ts";
export { fromPath } from "./lib/api/from_path.ts";
export { systemLoader } from "./lib/loaders/system.ts";
