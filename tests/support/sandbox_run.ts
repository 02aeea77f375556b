// What must hold on every runtime. It is bundled, and reads `{cases, runaways}` on standard input.
import { readFileSync } from "node:fs";
import { fromStr, memoryLoader, native, render, RyanError } from "../../mod.ts";

function outcome(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RyanError) return `!${error.kind}`;
    throw error;
  }
}

const wrapped = (levels, open, core, close) => open.repeat(levels) + core + close.repeat(levels);
const AGAIN = "[room 0, g g]";
/** Endless recursion through each kind of nesting, which measures the stack at every turn. */
const DIVES = [
  AGAIN,
  ...[9, 15, 400].map((levels) => wrapped(levels, "[", AGAIN, "]")),
  ...[15, 400].flatMap((levels) => [
    wrapped(levels, "{...{}, a: ", AGAIN, "}"),
    wrapped(levels, "fmt ", AGAIN, ""),
    wrapped(levels, "let a = ", AGAIN, "; a"),
    wrapped(levels, "[", AGAIN, " for _ in [1]]"),
    `[${AGAIN} ${"for _ in [1] ".repeat(levels)}]`,
  ]),
  `let h _ = ${AGAIN}; [1] |> sort_by h`,
  `${wrapped(400, "[", "0", "]")} |> walk (\\_ -> ${AGAIN})`,
  `${wrapped(400, "[", "0", "]")} |> update [[0 for _ in range [0, 400]], \\_ -> ${AGAIN}]`,
  `let ${wrapped(400, "[", `{a = ${AGAIN}}`, "]")} = ${wrapped(400, "[", "{}", "]")}; a`,
];

/** Whether 16 KiB of the stack were free at every turn of every dive. */
function keepsRoomOnTheStack() {
  const block = new Array(2048).fill(0);
  let hadRoom = true;
  const room = native("_", () => {
    try {
      Reflect.apply(() => {}, undefined, block);
    } catch {
      hadRoom = false;
    }
    return null;
  });
  const options = { builtins: { room }, limits: { depth: Infinity } };
  const ends = DIVES.map((body) => outcome(() => fromStr(`let f g = ${body}; f f`, options)));
  return hadRoom && ends.every((end) => end === "!limit");
}

const { cases, runaways } = JSON.parse(readFileSync(0, "utf8"));
const overflow = () => outcome(() => fromStr("let f g = [[[[[[[[[g g]]]]]]]]]; f f"));
const limits = { steps: 1e6, memory: 3e7, output: 1e5 };

console.log(JSON.stringify({
  overflows: [overflow(), overflow(), overflow()],
  keepsRoomOnTheStack: keepsRoomOnTheStack(),
  notStopped: Object.keys(runaways)
    .filter((name) => outcome(() => fromStr(runaways[name], { limits })) !== "!limit"),
  wrongCases: cases.filter(({ ryan, source = ryan, files, env = {}, json, error }) => {
    const variables = Object.entries(env).map(([name, value]) => [`env:${name}`, value]);
    const loader = memoryLoader({ ...files, ...Object.fromEntries(variables) });
    const options = { filename: "main.ryan", loader, compact: true };
    return outcome(() => render(source, options).trimEnd()) !== (json ?? `!${error}`);
  }),
}));
