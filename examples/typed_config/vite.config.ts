import { existsSync } from "node:fs";
import { fromPath, systemLoader } from "@ryan-lang/ryan";

const loader = systemLoader({ read: [import.meta.dirname!], env: ["STAGE", "PORT"] });

const ryan = {
  name: "ryan",
  load(this: { addWatchFile(path: string): void }, id: string): string | undefined {
    if (!id.endsWith(".ryan")) return undefined;
    const onImport = (name: string): void => {
      if (existsSync(name)) this.addWatchFile(name);
    };
    const json = JSON.stringify(fromPath(id, { loader, strict: true, onImport }));
    return `export default JSON.parse(${JSON.stringify(json)});`;
  },
};

export default { plugins: [ryan] };
