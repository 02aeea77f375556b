// The table of formats, with the extensions, the reader and the writer of each.
import { Fault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { NodeOf } from "../syntax/ast.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { isList, type Value } from "../values/value.ts";
import type { Codecs } from "./codecs.ts";
import type { ByteBuffer } from "./common/byte_buffer.ts";
import type { Comments } from "./common/comments.ts";
import type { FileOutline } from "./common/outline.ts";
import { outlineJson } from "./json/outline.ts";
import { readJson } from "./json/reader.ts";
import { writeJson } from "./json/writer.ts";
import { CommentedTomlWriter } from "./toml/commented_writer.ts";
import type { TomlDates } from "./toml/dates.ts";
import { TomlWriter } from "./toml/writer.ts";
import { CommentedYamlWriter } from "./yaml/commented_writer.ts";
import type { ReadingOptions } from "./yaml/composer.ts";
import { YamlWriter } from "./yaml/writer.ts";

export type InputFormat = Exclude<NodeOf<"import">["format"], "ryan">;
export type DataFormat = Exclude<InputFormat, "text">;
export type OutputFormat = "json" | "yaml" | "yaml-stream" | "toml" | "text";

export interface Reading extends ReadingOptions {
  meter: Meter;
  codecs: Codecs;
  dates?: TomlDates;
}

export interface Writing {
  out: ByteBuffer;
  meter: Meter;
  compact: boolean;
  comments?: Comments;
  dates?: TomlDates;
  /**
   * If `true`, a dict such as `{"!Ref": x}` is written as a YAML tag. Otherwise the tag is written
   * as an ordinary key, and a function given here is called with it.
   */
  tags: true | ((tag: string) => void) | undefined;
}

interface FormatInfo {
  /** The name of the format in messages. */
  title: string;
  extensions: readonly string[];
  /** Whether `#` starts a comment. */
  hasComments?: true;
}

type Table =
  & Record<InputFormat, FormatInfo & { read(source: Source, reading: Reading): Value }>
  & Record<DataFormat, { outline(source: Source, reading: Reading): FileOutline }>
  & Record<OutputFormat, FormatInfo & { write(value: Value, writing: Writing): void }>;

function refusal(format: OutputFormat, expected: string, value: Value): Fault {
  const message = `${format} output takes ${expected}, got ${describe(value)}`;
  return new Fault("output", message, { path: [] });
}

function yamlWriter({ out, meter, tags, comments }: Writing): YamlWriter {
  return comments
    ? new CommentedYamlWriter(out, meter, tags ?? false, comments)
    : new YamlWriter(out, meter, tags ?? false);
}

function tomlWriter({ out, meter, dates, comments }: Writing): TomlWriter {
  return comments
    ? new CommentedTomlWriter(out, meter, dates, comments)
    : new TomlWriter(out, meter, dates);
}

/** Every data format. Imports, output, the meaning of extensions and `--help` all draw on this. */
export const FORMATS: Table = {
  "json": {
    title: "JSON",
    extensions: ["json"],
    read: (source, { meter }) => readJson(source, meter, "json"),
    outline: outlineJson,
    write(value, { out, meter, compact }): void {
      writeJson(value, out, meter, compact);
      out.addAscii("\n");
    },
  },
  "jsonc": {
    title: "JSON",
    extensions: ["jsonc"],
    read: (source, { meter }) => readJson(source, meter, "jsonc"),
    outline: outlineJson,
  },
  "yaml": {
    title: "YAML",
    extensions: ["yaml", "yml"],
    hasComments: true,
    read: (source, { meter, codecs, ...options }) => codecs.yaml.readYaml(source, meter, options),
    outline: (source, { meter, codecs }) => codecs.yaml.outlineYaml(source, meter),
    write: (value, writing) => yamlWriter(writing).document(value, 0),
  },
  "yaml-stream": {
    title: "YAML",
    extensions: [],
    hasComments: true,
    write(value, writing): void {
      if (!isList(value)) throw refusal("yaml-stream", "a list of documents", value);
      yamlWriter(writing).stream(value);
    },
  },
  "toml": {
    title: "TOML",
    extensions: ["toml"],
    hasComments: true,
    read: (source, { meter, codecs, ...options }) => codecs.toml.readToml(source, meter, options),
    outline: (source, { meter, codecs }) => codecs.toml.outlineToml(source, meter),
    write: (value, writing) => tomlWriter(writing).document(value),
  },
  "text": {
    title: "text",
    extensions: ["txt"],
    read: ({ text }) => text,
    write(value, { out }): void {
      if (typeof value !== "string") throw refusal("text", "a text", value);
      out.addText(value);
    },
  },
};

const NAMES = Object.keys(FORMATS) as (keyof Table)[];

export const OUTPUT_FORMATS = NAMES.filter((name) => "write" in FORMATS[name]) as OutputFormat[];
export const DATA_FORMATS = NAMES.filter((name) => "outline" in FORMATS[name]) as DataFormat[];
const INPUT_FORMATS = NAMES.filter((name) => "read" in FORMATS[name]) as InputFormat[];

function byExtension<Name extends keyof Table>(path: string, among: Name[]): Name | undefined {
  const extension = path.slice(path.lastIndexOf(".")).toLowerCase();
  return among.find((name) => FORMATS[name].extensions.some((known) => `.${known}` === extension));
}

export function outputFormatOf(path: string): OutputFormat | undefined {
  return byExtension(path, OUTPUT_FORMATS);
}

/**
 * The format in which to read a data file, by its extension. A `.json` file is read leniently, as
 * JSONC. A `.txt` file does not count as data.
 */
export function dataFormatOf(path: string): DataFormat | undefined {
  const format = byExtension(path, INPUT_FORMATS);
  return format === "json" ? "jsonc" : format === "text" ? undefined : format;
}
