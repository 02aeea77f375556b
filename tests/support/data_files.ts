// Random data files as people write them: every style, with comments numbered `c1`, `c2` and so on.
import * as fc from "fast-check";
import { stringify as toToml } from "smol-toml";
import { Alias, Document, Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { dictsOf, documentsOf, SCALARS, sourceOf, TEXTS } from "./documents.ts";

const SCRIPTS = fc.string({
  unit: fc.constantFrom(
    "\n",
    "\n",
    "a",
    " ",
    "\t",
    '"""',
    '"',
    "${x}",
    "\\",
    "`",
    "# ",
    "//",
    "\r",
  ),
  maxLength: 8,
});
const LEAVES = fc.oneof(SCALARS, TEXTS, SCRIPTS);
const SPELLINGS = "0644 -0o17 0x1F 1_000 +1 -0 1.10 .5 1. 1e3 1e999 .inf -.inf .nan yes 0b11 ~ 00"
  .split(" ").concat("99999999999999999999", "0xFFFFFFFFFFFFFFFFF", "", "-0.0");
const STYLES = ["PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED"];
const ANCHORS = ["a", "a", "a_2", "my-base", "type", "omit", "trim_end", "1", "é", "_"];

/** `make` gets a function that picks one of its arguments, and one that draws from an arbitrary. */
function made(make) {
  return fc.gen().map((generate) => {
    let count = 0;
    const pick = (...options) => options[generate(fc.nat) % options.length];
    return make(pick, (arbitrary) => generate(() => arbitrary), () => `c${++count}`);
  });
}

export const YAML_FILES = made((pick, draw, comment) => {
  let anchors;
  const decorated = (node) => {
    if (pick(0, 0, 0, 1)) node.commentBefore = ` ${comment()}`;
    if (pick(0, 0, 0, 1)) node.comment = `${pick(" ", "", "/", "# ")}${comment()}`;
    node.spaceBefore = pick(false, false, true);
    return node;
  };
  const anchored = (node) => {
    if (pick(0, 0, 1)) anchors.set(node.anchor = pick(...ANCHORS), node);
    return node;
  };
  const alias = (fits) => {
    const names = [...anchors.keys()].filter((name) => fits(anchors.get(name)));
    return names.length > 0 ? new Alias(pick(...names)) : undefined;
  };
  const several = (make) => Array.from({ length: pick(0, 1, 2, 3, 4) }, (_, at) => make(at));
  const collection = (node, items) =>
    anchored(Object.assign(node, { items, flow: pick(false, false, true) }));
  const merged = (depth) =>
    (pick(0, 1, 1) && alias((node) => node instanceof YAMLMap)) || map(depth);
  const map = (depth) => {
    const keys = ["a", "b", "c", "if", "x-y"].filter(() => pick(0, 1, 1));
    if (pick(0, 1)) keys.reverse();
    const pair = (at) => {
      if (depth === 0 || pick(0, 0, 1) === 0) {
        const key = new Scalar(keys[at] ?? `${draw(TEXTS)}${at}`);
        return new Pair(decorated(pick(0, 0, 0, 1) ? anchored(key) : key), part(depth - 1));
      }
      const value = pick(0, 1)
        ? merged(depth - 1)
        : collection(new YAMLSeq(), several(() => merged(depth - 1)));
      return new Pair(decorated(new Scalar("MERGE")), value);
    };
    return collection(new YAMLMap(), several(pair));
  };
  const scalar = () =>
    pick(0, 0, 1)
      ? new Scalar(`RAW${SPELLINGS.indexOf(pick(...SPELLINGS))}_`)
      : Object.assign(new Scalar(draw(LEAVES)), { type: pick(...STYLES) });
  const part = (depth) => {
    const kind = depth <= 0
      ? pick("scalar", "scalar", "alias")
      : pick("scalar", "map", "map", "seq");
    if (kind === "alias") return decorated(alias(() => true) ?? scalar());
    const node = kind === "scalar"
      ? anchored(scalar())
      : kind === "map"
      ? map(depth)
      : collection(new YAMLSeq(), several(() => part(depth - 1)));
    if (!node.anchor && pick(0, 0, 0, 0, 0, 0, 1)) node.tag = "!Ref";
    return decorated(node);
  };
  const document = () => {
    anchors = new Map();
    const options = { verifyAliasOrder: false, indentSeq: pick(true, false) };
    return Object.assign(new Document(), { contents: part(3) }).toString(options);
  };
  return Array.from({ length: pick(1, 1, 1, 2, 3) }, document).join("---\n")
    .replaceAll("MERGE", "<<").replace(/RAW(\d+)_/g, (_, at) => SPELLINGS[at])
    .replaceAll("\n", pick("\n", "\n", "\r\n"));
});

export const JSONC_FILES = made((pick, draw, comment) => {
  const gap = () =>
    pick(
      ...Array(5).fill(() => ""),
      () => "\n",
      () => "\n\n",
      () => ` // ${comment()}\n`,
      () => `\n/* ${comment()}\r * ${comment()} */`,
      () => `/*${comment()}*/`,
    )();
  const json = sourceOf(draw(documentsOf(LEAVES)))
    .replace(
      /"(?:[^"\\]|\\.)*"|[^]/g,
      (token) => token === "{" && pick(0, 1) ? '{"":[0],"a":0,' : token,
    );
  return gap() + json.replace(/"(?:[^"\\]|\\.)*"|[-+.\w]+|[^]/g, (token) => token + gap());
});

export const TOML_FILES = made((pick, draw, comment) => {
  const plain = (part) =>
    part instanceof Map
      ? Object.fromEntries([...part].map(([key, value]) => [key, plain(value)]))
      : Array.isArray(part)
      ? part.map(plain)
      : part;
  const lines = toToml(plain(draw(dictsOf(documentsOf(LEAVES))))).split("\n");
  return lines.map((line) =>
    (pick(0, 0, 1) ? `# ${comment()}${pick("\n", "\n\n")}` : "") + line +
    (pick(0, 0, 1) ? ` # ${comment()}` : "")
  ).join("\n");
});
