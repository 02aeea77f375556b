import assert from "node:assert/strict";
import { join } from "node:path";
import { memoryLoader, systemLoader } from "../../mod.ts";
import { CASE_GROUPS } from "../support/cases.ts";
import { assertNoFalseAlarm, tryPrograms } from "../support/false_alarms.ts";
import { filesIn, ROOT } from "../support/harness.ts";
import { randomProgram } from "../support/programs.ts";
import { typedProgram } from "../support/typed_programs.ts";

Deno.test("no generated program runs past a warning, and most type errors are found", () => {
  for (const generate of [typedProgram, randomProgram]) {
    const { running, runningWithWarnings, typeErrors, found } = tryPrograms(generate, 800, 25);
    assert(running > 200 && runningWithWarnings > 3, generate.name);
    assert(found > 0.7 * typeErrors && typeErrors > 40, generate.name);
  }
});

Deno.test("no language case runs past a warning", () => {
  const more = Deno.env.get("MORE_CASES");
  const cases = [
    ...Object.values(CASE_GROUPS).flat(),
    ...more ? JSON.parse(Deno.readTextFileSync(more)) : [],
  ];
  const warned = cases.filter(({ ryan, files = {} }) =>
    ryan !== undefined && assertNoFalseAlarm(ryan, memoryLoader(files)).warnings > 0
  );
  assert(warned.length > 50);
});

Deno.test("the examples have no warning, and the values that their facts allow", () => {
  const paths = filesIn(join(ROOT, "examples")).filter((path) => path.endsWith(".ryan"));
  assert(paths.length > 10);
  for (const path of paths.map((path) => join(ROOT, "examples", path))) {
    const loader = systemLoader({ read: [ROOT] });
    assert.equal(assertNoFalseAlarm(Deno.readTextFileSync(path), loader, path).warnings, 0, path);
  }
});
