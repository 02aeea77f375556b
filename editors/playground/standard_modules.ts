// Replaces lib/std/modules.ts in the playground's worker, so that those modules are fetched only when
// a program imports one. Evaluation is synchronous, and a worker may make a synchronous request.
let sources: Map<string, string> | undefined;

export function standardSource(path: string): string | undefined {
  if (!sources) {
    const request = new XMLHttpRequest();
    request.open("GET", "std.json", false);
    request.send();
    sources = new Map(JSON.parse(request.responseText));
  }
  return sources.get(path);
}
