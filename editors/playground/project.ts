import type { OutputFormat } from "../../lib/formats/table.ts";
import { normalizePath } from "../../lib/loaders/memory.ts";

export interface File {
  name: string;
  text: string;
}

/** Everything that is saved or shared. The first file is the one that is evaluated. */
export interface Project {
  files: File[];
  format: OutputFormat;
}

export const FORMAT_LABELS: Record<OutputFormat, string> = {
  "json": "JSON",
  "yaml": "YAML",
  "yaml-stream": "YAML documents",
  "toml": "TOML",
  "text": "Text",
};

export const MAX_FILES = 30;

/** Why the file at `index` cannot have this name, or `""` if it can. */
export function validateFileName(name: string, index: number, names: readonly string[]): string {
  if (name.trim() === "") return "A file needs a name.";
  if (
    name.length > 80 || /[\p{C}\\:]|^\/|^\.\.(\/|$)/u.test(name) || normalizePath(name) !== name
  ) {
    return "Use a short, plain path, such as lib/base.ryan.";
  }
  if (index === 0 && !name.endsWith(".ryan")) {
    return "The first file is the program: end its name with .ryan.";
  }
  return names.some((other, at) => other === name && at !== index)
    ? "Another file has this name."
    : "";
}

/** Parses untrusted JSON as a project, or returns `undefined` if it is not a valid one. */
export function projectIn(json: string): Project | undefined {
  try {
    const data: Project = JSON.parse(json);
    const files = data.files.map(({ name, text }) => ({ name, text }));
    const names = files.map(({ name }) => name);
    const isValid = Object.keys(FORMAT_LABELS).includes(data.format) &&
      files.length > 0 && files.length <= MAX_FILES &&
      files.every(({ name, text }, at) =>
        typeof text === "string" && !validateFileName(name, at, names)
      );
    return isValid ? { files, format: data.format } : undefined;
  } catch {
    return undefined;
  }
}

export function haveSameFiles(a: Project, b: Project): boolean {
  return JSON.stringify(a.files) === JSON.stringify(b.files);
}
