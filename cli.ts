/**
 * The `ryan` command. Run `deno run --allow-read cli.ts --help`.
 *
 * @module
 */
import { main } from "./lib/cli/main.ts";

if (import.meta.main !== false) await main();
