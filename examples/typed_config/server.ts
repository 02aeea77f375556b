import { fromPath, systemLoader } from "@ryan-lang/ryan";
import type { Config } from "./config.d.ts";

const folder = import.meta.dirname!;
const loader = systemLoader({ read: [folder], env: ["STAGE", "PORT"] });
const config: Config = fromPath(`${folder}/main.ryan`, { loader });

console.log(`port ${config.port}, logging at ${config.log}`);
