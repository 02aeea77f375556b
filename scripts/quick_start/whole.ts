// As cli.ts, but it also runs when it is imported.
import { main } from "../../lib/cli/main.ts";

await main();
