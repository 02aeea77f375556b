// `deno task playground [--port N]`: builds the site in out/playground, and serves it.
import { extname, join } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../scripts/bundle.ts";
import { buildPlayground, POLICY } from "./build_playground.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

function stop(message: string): never {
  console.error(`error: ${message}`);
  Deno.exit(2);
}

function portAsked(): number {
  try {
    const args = Deno.args.filter((arg) => arg !== "--");
    const { port = "8000" } = parseArgs({ args, options: { port: { type: "string" } } }).values;
    if (/^\d+$/.test(port) && Number(port) < 65536) return Number(port);
  } catch { /* The usage follows. */ }
  stop("usage: deno task playground [--port N], where 0 takes any free port");
}

const port = portAsked();
const folder = join(ROOT, "out/playground");
await buildPlayground(folder);
const site = new Map(
  Array.from(Deno.readDirSync(folder), ({ name }) => [name, Deno.readFileSync(join(folder, name))]),
);

function respond({ url }: Request): Response {
  const name = new URL(url).pathname.slice(1) || "index.html";
  if (!site.has(name)) return new Response("Not found", { status: 404 });
  const headers = {
    "content-type": `${TYPES[extname(name)]}; charset=utf-8`,
    "content-security-policy": `${POLICY}; frame-ancestors 'none'`,
    "x-content-type-options": "nosniff",
    "cache-control": "no-cache",
  };
  return new Response(site.get(name), { headers });
}

try {
  Deno.serve({
    hostname: "127.0.0.1",
    port,
    onListen: ({ port }) => console.log(`http://127.0.0.1:${port}/`),
  }, respond);
} catch (error) {
  if (!(error instanceof Deno.errors.AddrInUse)) throw error;
  stop(`port ${port} is in use; choose another with --port N`);
}
