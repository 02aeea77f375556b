import { Fault, toFault } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { Source } from "../diagnostics/source.ts";
import { ByteBuffer, textOfChunks } from "../formats/common/byte_buffer.ts";
import { readJson } from "../formats/json/reader.ts";
import { writeJson } from "../formats/json/writer.ts";
import { FORMATS, type OutputFormat } from "../formats/table.ts";
import type { Meter } from "../values/meter.ts";
import { CHARACTERS, STEPS } from "../values/prices.ts";
import type { Value } from "../values/value.ts";
import { anything, type Builtin, builtin, type Context, dict, list, text } from "./declare.ts";

/**
 * Turns a fault of a reader or a writer into an error of the call, because the text is a value and
 * not a module.
 */
function inCall(error: unknown): Fault {
  const { kind, message, help, place } = toFault(error);
  if (kind === "limit") return new Fault(kind, message, { help });
  if (!place) return new Fault("eval", message, { help });
  const { line, column } = place.source.position(place.start);
  const where = ` (line ${line}, column ${column} of the text)`;
  // What a reader says may quote any part of the text.
  const [, lead = "", detail] = /^(invalid \w+: )?(.*)$/s.exec(message)!;
  return new Fault("eval", lead + valueQuote(detail) + where, { help: help && valueQuote(help) });
}

function written(meter: Meter, write: (out: ByteBuffer) => void): string {
  meter.spend(STEPS.codec);
  try {
    const out = new ByteBuffer((bytes) => {
      meter.chargeText(bytes);
      meter.allocate(bytes);
    });
    write(out);
    return textOfChunks(out.finish());
  } catch (error) {
    throw inCall(error);
  }
}

/** Makes a built-in that gives the text which the command line would print in `format`. */
function printed(format: OutputFormat): (value: Value, context: Context) => string {
  return (value, { meter, dates }) =>
    written(
      meter,
      (out) => FORMATS[format].write(value, { out, meter, compact: false, tags: undefined, dates }),
    );
}

function parsed(
  document: string,
  meter: Meter,
  read: (source: Source, meter: Meter) => Value,
): Value {
  meter.spend(STEPS.codec);
  try {
    return read(new Source("", document), meter);
  } catch (error) {
    throw inCall(error);
  }
}

function utf8(whole: string, meter: Meter): Uint8Array {
  meter.spend(STEPS.codec + whole.length);
  meter.allocate(3 * whole.length);
  return new TextEncoder().encode(whole);
}

/** A multiple of 3, so that only the last block is padded. */
const BASE64_BLOCK = 3 * 1024;

function toBase64(bytes: Uint8Array, meter: Meter): string {
  meter.chargeText(Math.ceil(bytes.length / 3) * 4);
  let encoded = "";
  for (let at = 0; at < bytes.length; at += BASE64_BLOCK) {
    encoded += btoa(String.fromCharCode(...bytes.subarray(at, at + BASE64_BLOCK)));
  }
  return encoded;
}

function fromBase64(encoded: string, meter: Meter): string {
  meter.spend(STEPS.codec + encoded.length);
  meter.chargeText(2 * encoded.length);
  let reason = "this text is not base64";
  try {
    const binary = atob(encoded);
    reason = "this base64 does not hold UTF-8 text";
    const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    throw (error as Error).name === "RangeError" ? error : new Fault("eval", reason);
  }
}

export const ENCODING: Record<string, Builtin> = {
  to_json: builtin(
    {
      parameters: ["x"],
      gives: text,
      flow: "computes",
      summary: "The value as compact JSON.",
      example: ["to_json {a: [1, 2.0]}", '`{"a":[1,2.0]}`'],
      added: true,
    },
    anything,
    (value, { meter }) => written(meter, (out) => writeJson(value, out, meter, true)),
  ),

  to_json_pretty: builtin(
    {
      parameters: ["x"],
      gives: text,
      flow: "computes",
      summary: "The value as the JSON output writes it: indented, with a final line break.",
      example: ["to_json_pretty [1]", '"[\\n  1\\n]\\n"'],
      added: true,
    },
    anything,
    printed("json"),
  ),

  from_json: builtin(
    {
      parameters: ["s"],
      gives: anything,
      flow: "computes",
      summary: "Reads strict JSON.",
      example: ['from_json `{"a": 1.0}`', "{a: 1.0}"],
      added: true,
    },
    text,
    (document, { meter }) => parsed(document, meter, readJson),
  ),

  to_yaml: builtin(
    {
      parameters: ["x"],
      gives: text,
      flow: "computes",
      summary: "The value as a YAML document, as the YAML output writes it.",
      example: ["to_yaml {ports: [80]}", '"ports:\\n  - 80\\n"'],
      added: true,
    },
    anything,
    printed("yaml"),
  ),

  to_yaml_stream: builtin(
    {
      parameters: ["xs"],
      gives: text,
      flow: "computes",
      summary: "One YAML document for each item, with `---` between them.",
      example: ["to_yaml_stream [{a: 1}, 2]", '"a: 1\\n---\\n2\\n"'],
      added: true,
    },
    list,
    printed("yaml-stream"),
  ),

  from_yaml: builtin(
    {
      parameters: ["s"],
      gives: anything,
      flow: "computes",
      summary: "Reads one YAML 1.2 document, with anchors and merge keys.",
      example: ['from_yaml "a: [1, no]"', '{a: [1, "no"]}'],
      added: true,
    },
    text,
    (document, { meter, libraries }) => parsed(document, meter, libraries.yaml.readYaml),
  ),

  from_yaml_stream: builtin(
    {
      parameters: ["s"],
      gives: list,
      flow: "computes",
      summary: "Reads any number of YAML documents, as a list.",
      example: ['from_yaml_stream "a: 1\\n---\\nb: 2"', "[{a: 1}, {b: 2}]"],
      added: true,
    },
    text,
    (stream, { meter, libraries }) =>
      parsed(
        stream,
        meter,
        (source) =>
          libraries.yaml.readDocuments(source, meter, { stream: true }).map(({ value }) => value),
      ),
  ),

  to_toml: builtin(
    {
      parameters: ["d"],
      gives: text,
      flow: "computes",
      summary: "The dict as the TOML output writes it.",
      example: ["to_toml {port: 80}", '"port = 80\\n"'],
      added: true,
    },
    dict,
    printed("toml"),
  ),

  from_toml: builtin(
    {
      parameters: ["s"],
      gives: dict,
      flow: "computes",
      summary: "Reads TOML, as an import does.",
      example: ['from_toml "db.port = 5432"', "{db: {port: 5432}}"],
      added: true,
      givesNotices: true,
    },
    text,
    (document, { meter, libraries, dates, report }) =>
      parsed(
        document,
        meter,
        (source) => libraries.toml.readToml(source, meter, { dates, onNotice: report }),
      ),
  ),

  base64: builtin(
    {
      parameters: ["s"],
      gives: text,
      flow: "computes",
      summary: "The UTF-8 bytes of a text in standard, padded base64.",
      example: ['base64 "hi"', '"aGk="'],
      added: true,
    },
    text,
    (whole, { meter }) => toBase64(utf8(whole, meter), meter),
  ),

  from_base64: builtin(
    {
      parameters: ["s"],
      gives: text,
      flow: "computes",
      summary:
        "Decodes standard base64 that holds UTF-8. White space and missing padding are allowed.",
      example: ['from_base64 "aGk="', '"hi"'],
      added: true,
    },
    text,
    (encoded, { meter }) => fromBase64(encoded, meter),
  ),

  sha256: builtin(
    {
      parameters: ["s"],
      gives: text,
      flow: "computes",
      summary: "The SHA-256 of a text's UTF-8 bytes, in lower-case hex.",
      example: ['sha256 "abc" |> slice [0, 8]', '"ba7816bf"'],
      added: true,
    },
    text,
    (whole, { meter, libraries }) => {
      meter.spend(STEPS.hash);
      meter.chargeText(CHARACTERS.hashState);
      return libraries.hashing.sha256Hex(utf8(whole, meter));
    },
  ),
};
