// The modules that ship with Ryan. They are written in Ryan, in the folders beside this file.
import { SOURCES } from "./sources.generated.ts";

/** The text of a module by its path in this folder, such as `kubernetes/main.ryan`. */
export function standardSource(path: string): string | undefined {
  return SOURCES.get(path);
}
