// The entry point of the whole bundle. Unlike cli.ts, it also runs the command when it is imported.
import { main } from "../../lib/cli/main.ts";

await main();
