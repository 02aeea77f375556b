import { memoryLoader, render } from "../../mod.ts";
import { sectionsOf } from "./harness.ts";

/** Renders a golden input: main.ryan, then any `-- NAME --` modules, and perhaps `-- options --`. */
export function renderGolden(input, more) {
  const { "main.ryan": source, options = "{}", ...modules } = sectionsOf(input);
  const loader = memoryLoader({ "main.ryan": source, ...modules });
  return render(source, { filename: "main.ryan", loader, ...JSON.parse(options), ...more });
}
