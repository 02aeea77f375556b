// What an unquoted scalar means.
import { fitInt, readInt } from "../../syntax/literals.ts";
import { Float, type Value } from "../../values/value.ts";

/** `digits` has a prefix such as `0x`. Beyond 64 bits it gives a float, as a decimal does. */
function basedInt(sign: string, digits: string): Value {
  const short = digits.replace(/^(0.)0+(?=.)/, "$1");
  const size = short.length < 100 ? BigInt(short) : undefined;
  const int = size === undefined ? undefined : fitInt(sign === "-" ? -size : size);
  return int ?? new Float(sign === "-" ? -Number(short) : Number(short));
}

function decimalInt(text: string): Value {
  return readInt(text) ?? new Float(Number(text));
}

/** Under the core schema of YAML 1.2. */
export function resolvePlain(text: string): Value {
  if (text > ":" && text.length > "false".length) return text;
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4;
  if (/^[-+]?\d+$/.test(text)) return decimalInt(text);
  if (/^0(o[0-7]+|x[\da-fA-F]+)$/.test(text)) return basedInt("", text);
  if (/^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/.test(text)) return new Float(Number(text));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return new Float(text[0] === "-" ? -Infinity : Infinity);
  return /^\.(nan|NaN|NAN)$/.test(text) ? new Float(NaN) : text;
}

/** The bool or the int that `version: "1.1"` makes of a scalar; `undefined` where 1.2 decides. */
export function resolveInYaml11(text: string): Value | undefined {
  if (text > ":") {
    if (text.length > "yes".length) return undefined;
    if (/^(yes|Yes|YES|on|On|ON)$/.test(text)) return true;
    return /^(no|No|NO|off|Off|OFF)$/.test(text) ? false : undefined;
  }
  const match = /^([-+]?)(0b_*[01][01_]*|0[0-7_]+|[1-9]\d*_[\d_]*)$/.exec(text);
  if (!match) return undefined;
  const [, sign, spelling] = match;
  const digits = spelling.replaceAll("_", "");
  if (digits[0] !== "0") return decimalInt(sign + digits);
  return basedInt(sign, digits[1] === "b" ? digits : `0o${digits}`);
}
