/**
 * Ryan for browsers and edge runtimes: the main module without `fromPath` and `systemLoader`.
 * It imports nothing from `node:`, and works where `eval` is forbidden.
 *
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { fromStr } from "@ryan-lang/ryan/core";
 *
 * strictEqual(fromStr("sum range [1, 5]"), 10);
 * ```
 *
 * @module
 */

export type { Diagnostic } from "../diagnostics/diagnostic.ts";
export { RyanError } from "../diagnostics/ryan_error.ts";
export type { Data } from "../formats/javascript/to_data.ts";
export type { Loader } from "../loaders/loader.ts";
export { memoryLoader, type Modules, noImports } from "../loaders/memory.ts";
export { filterLoader, overrideLoader } from "../loaders/wrappers.ts";
export type { Limits } from "../values/meter.ts";
export { compile } from "./compile.ts";
export { fromReader, fromStr, render } from "./evaluate.ts";
export { native, type NativeFunction } from "./native.ts";
export type { Options, RenderOptions } from "./options.ts";
export { preload } from "./preload.ts";
