import { Uri } from "vscode";
import type { PreviewParams } from "../../../lib/lsp/documents/extensions.ts";

export const SCHEME = "ryan-preview";

/** The extension of a preview's name gives it the editor's own highlighting. */
export const FORMATS = {
  "json": { label: "JSON", extension: "json" },
  "yaml": { label: "YAML", extension: "yaml" },
  "yaml-stream": { label: "YAML documents", extension: "yml" },
  "toml": { label: "TOML", extension: "toml" },
};

export type Format = keyof typeof FORMATS;

/** A preview's URI names its source and its format, which is all that is needed to restore it. */
export function previewOf(source: Uri, format: Format): Uri {
  const path = `/${source.path.split("/").at(-1)}.${FORMATS[format].extension}`;
  return Uri.from({ scheme: SCHEME, path, query: source.toString(), fragment: format });
}

export function sourceOf(preview: Uri): Uri {
  return Uri.parse(preview.query);
}

export function paramsOf(preview: Uri): PreviewParams {
  return {
    textDocument: { uri: sourceOf(preview).toString() },
    format: preview.fragment as Format,
  };
}
