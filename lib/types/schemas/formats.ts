// The values of `format` that are checked. The expressions here run on the host's own engine, so each
// is written to take linear time.

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MINUTES_IN_DAY = 24 * 60;

function isDate(text: string): boolean {
  const [year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (month === 2 && isLeapYear ? 29 : DAYS[month - 1]);
}

function isTime(text: string): boolean {
  const match = /^(\d\d):(\d\d):(\d\d)(?:\.\d+)?(?:z|([+-])(\d\d):(\d\d))$/i.exec(text);
  if (!match) return false;
  const [hour, minute, second, , offsetHour, offsetMinute] = match.slice(1).map((n) => +(n ?? 0));
  if (hour > 23 || minute > 59 || second > 60 || offsetHour > 23 || offsetMinute > 59) return false;
  const offset = (match[4] === "-" ? -1 : 1) * (offsetHour * 60 + offsetMinute);
  // A leap second is the last of a day in UTC.
  return second < 60 || (hour * 60 + minute - offset + 1) % MINUTES_IN_DAY === 0;
}

function isDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /[tT ]/.test(text[10] ?? "") && isTime(text.slice(11));
}

function isEmail(text: string): boolean {
  const [, local, domain] = /^([\w.!#$%&'*+/=?^`{|}~-]+)@([a-z\d.-]+)$/i.exec(text) ?? [];
  return local !== undefined && !/^\.|\.\.|\.$/.test(local) && domain.includes(".") &&
    !/^[.-]|\.[.-]|-\.|[.-]$/.test(domain);
}

function isIpv4(text: string): boolean {
  return /^((0|[1-9]\d{0,2})\.){4}$/.test(`${text}.`) && text.split(".").every((n) => +n < 256);
}

const MAX_IPV6_LENGTH = 45;

function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => half === "" ? [] : half.split(":"));
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8);
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

function isAuthority(authority: string): boolean {
  const [, address] = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^@:[\]]*)(?::\d*)?$/.exec(authority) ??
    [, ""];
  return address === undefined || isIpv6(address) || /^v[\da-f]+\../i.test(address);
}

function isUriReference(text: string): boolean {
  if (/[^\w.~!$&'()*+,;=:@/?#[\]%-]|%(?![\da-f]{2})/i.test(text)) return false;
  // In a relative reference, a colon in the first name would be taken for the end of a scheme.
  if (!SCHEME.test(text) && /^[^/?#:]*:/.test(text)) return false;
  const [, authority, rest] = /^(?:\/\/([^/?#]*))?(.*)$/.exec(text.replace(SCHEME, ""))!;
  return isAuthority(authority ?? "") && /^[^#[\]]*(#[^#[\]]*)?$/.test(rest);
}

function isBase64(text: string): boolean {
  const plain = text.replace(/[\r\n]/g, "");
  return plain.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(plain);
}

function isQuantity(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?\d+)?$/.test(text.trim());
}

export interface Format {
  /** What a text of this format is, with an example where that helps. */
  title: string;
  test(text: string): boolean;
}

export const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  ["date", { title: "a date, such as `2024-12-31`", test: isDate }],
  ["time", { title: "a time with an offset, such as `23:59:00Z`", test: isTime }],
  ["date-time", { title: "a date and time, such as `2024-12-31T23:59:00Z`", test: isDateTime }],
  ["email", { title: "an email address", test: isEmail }],
  ["ipv4", { title: "an IPv4 address", test: isIpv4 }],
  ["ipv6", { title: "an IPv6 address", test: isIpv6 }],
  ["uri", {
    title: "a URI, such as `https://example.com/a`",
    test: (text) => SCHEME.test(text) && isUriReference(text),
  }],
  ["uri-reference", { title: "a URI or a relative reference", test: isUriReference }],
  ["uuid", {
    title: "a UUID",
    test: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  }],
]);

/** These two are Kubernetes' own. */
export const BASE64: Format = { title: "base64", test: isBase64 };
export const QUANTITY: Format = {
  title: "a quantity, such as `256Mi` or `100m`",
  test: isQuantity,
};
