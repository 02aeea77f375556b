import { watchFile } from "node:fs";
import { fromPath, RyanError, systemLoader } from "@ryan-lang/ryan";
import type { Config } from "./config.d.ts";

const folder = import.meta.dirname!;
const path = `${folder}/main.ryan`;
const loader = systemLoader({ read: [folder], env: ["STAGE", "PORT"] });

const watched = new Set<string>();

function watch(name: string): void {
  if (name.startsWith("env:") || watched.has(name)) return;
  watched.add(name);
  watchFile(name, { interval: 200 }, reload);
}

function load(): Config {
  watch(path);
  return fromPath(path, { loader, strict: true, onImport: watch });
}

function reload(): void {
  try {
    config = load();
    console.log(`reloaded, logging at ${config.log}`);
  } catch (error) {
    if (!(error instanceof RyanError)) throw error;
    console.log(`keeping the last good config\n${error}`);
  }
}

let config = load();

console.log(`port ${config.port}, logging at ${config.log}`);
