// The values of `format` that the Kubernetes API server checks in a custom resource. It ignores any
// other. The expressions run on the host's own engine, so each is written to take linear time.
import { type Format, FORMATS } from "./formats.ts";

const [isDate, isIpv4, isIpv6] = ["date", "ipv4", "ipv6"].map((name) => FORMATS.get(name)!.test);

function matching(title: string, pattern: RegExp): Format {
  return { title, test: (text) => pattern.test(text) };
}

function isDateTime(text: string): boolean {
  const [date, time = ""] = text.toLowerCase().split("t");
  return isDate(date) && /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(.\d+)?(z|[+-]\d\d:\d\d)$/.test(time);
}

/** The server reads `010` in an address as ten. */
function withoutLeadingZeros(address: string): string {
  return address.replace(/(^|\.)0+(?=\d)/g, "$1");
}

function isCidr(text: string): boolean {
  const [, address, bits] = /^([^/]*)\/(\d+)$/.exec(text) ?? [];
  if (address === undefined) return false;
  return isIpv4(withoutLeadingZeros(address)) ? +bits <= 32 : isIpv6(address) && +bits <= 128;
}

/** An absolute path, or a scheme and anything without control characters or a broken escape. */
function isRequestUri(text: string): boolean {
  const [path] = text.split("?");
  const [, authority = ""] = /^[a-z][a-z\d+.-]*:\/\/([^/]*)/i.exec(path) ?? [];
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  return /^(\*$|\/|[a-z][a-z\d+.-]*:)/i.test(text) && !/[^ -~\x80-\uffff]/.test(text) &&
    !/%(?![\da-f]{2})/i.test(path) && /^(\[.*\]|[^ :\\^`{|}]*)(:\d*)?$/.test(host);
}

/** A bare address, or one in angle brackets after a name. */
function isEmail(text: string): boolean {
  const trimmed = text.trim();
  const address = trimmed.endsWith(">") ? trimmed.slice(trimmed.lastIndexOf("<") + 1, -1) : trimmed;
  const at = address.lastIndexOf("@");
  const isDotted = (part: string): boolean =>
    part.split(".").every((atom) => /^[^\s()<>[\]:;@\\,"]+$/.test(atom));
  const [local, domain] = [address.slice(0, at), address.slice(at + 1)];
  return at > 0 && (isDotted(local) || /^".+"$/.test(local)) &&
    (isDotted(domain) || /^\[.+\]$/.test(domain));
}

function isHostname(text: string): boolean {
  const labels = text.split(".");
  const isLabel = (label: string): boolean =>
    label.length <= 63 && /^[\p{L}\p{S}\d-]+$/u.test(label) && label[0] !== "-";
  return text.length <= 255 && labels.every(isLabel) &&
    (labels.length === 1 ||
      /^\p{L}{2,}$/u.test(labels.at(-1)!) && !labels.some((label) => label.endsWith("-")));
}

const UNIT = /^(ns|us|µs|ms|s|m|h|hr|d|w|wk|(nano|micro|milli|sec|min|hour|day|week).*)$/;

/** Go's form, such as `1h30m`, or any text with a count and a unit in it, such as `3 days`. */
function isDuration(text: string): boolean {
  return /^[+-]?0$/.test(text) ||
    [...text.matchAll(/\d\.?\s?([a-zµ]+)/gi)].some(([, unit]) => UNIT.test(unit.toLowerCase()));
}

function uuid(title: string, version: string, variant: string): Format {
  const digits = (count: number): string => `[\\da-f]{${count}}`;
  const parts = [digits(8), digits(4), version + digits(3), variant + digits(3), digits(12)];
  return matching(title, new RegExp(`^${parts.join("-?")}$`, "i"));
}

function isDnsLabel(text: string): boolean {
  return /^[a-z\d-]+$/.test(text) && !/^-|-$/.test(text);
}

/** The keys have no `-`, since the server drops those from a format's name. */
export const CUSTOM_FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  ["date", FORMATS.get("date")!],
  ["datetime", { ...FORMATS.get("date-time")!, test: isDateTime }],
  ["duration", { title: "a duration, such as `1h30m`", test: isDuration }],
  ["email", { ...FORMATS.get("email")!, test: isEmail }],
  ["hostname", { title: "a host name", test: isHostname }],
  ["uri", { ...FORMATS.get("uri")!, test: isRequestUri }],
  ["ipv4", {
    ...FORMATS.get("ipv4")!,
    test: (text) => isIpv4(withoutLeadingZeros(text)) || text.includes(".") && isIpv6(text),
  }],
  ["ipv6", FORMATS.get("ipv6")!],
  ["cidr", { title: "a range of addresses, such as `10.0.0.0/8`", test: isCidr }],
  [
    "mac",
    matching(
      "a MAC address",
      /^([\da-f]{2}([:-])([\da-f]{2}\2){4}(([\da-f]{2}\2){2}(([\da-f]{2}\2){12})?)?[\da-f]{2}|[\da-f]{4}(\.[\da-f]{4}){2,9})$/i,
    ),
  ],
  ["uuid", uuid("a UUID", "[\\da-f]", "[\\da-f]")],
  ["uuid3", uuid("a UUID of version 3", "3", "[\\da-f]")],
  ["uuid4", uuid("a UUID of version 4", "4", "[89ab]")],
  ["uuid5", uuid("a UUID of version 5", "5", "[89ab]")],
  ["bsonobjectid", matching("24 hexadecimal digits", /^[\da-f]{24}$/i)],
  ["hexcolor", matching("a colour such as `#ff8800`", /^#?([\da-f]{3}){1,2}$/i)],
  ["k8sshortname", { title: "a DNS label", test: (text) => text.length <= 63 && isDnsLabel(text) }],
  ["k8slongname", {
    title: "a DNS subdomain",
    test: (text) => text.length <= 253 && text.split(".").every(isDnsLabel),
  }],
]);
