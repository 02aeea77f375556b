// Finds the problems of a value in the data files that its parts came from. This runs only for an
// error that reaches the host, so a program that succeeds pays nothing.
import { type Path, type Place, toFault } from "../diagnostics/fault.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Codecs } from "../formats/codecs.ts";
import { type Outline, spanAtPath } from "../formats/common/outline.ts";
import { type DataFormat, FORMATS } from "../formats/table.ts";
import type { Problem } from "../types/problems.ts";
import { Dict } from "../values/dict.ts";
import { Meter } from "../values/meter.ts";
import { partOf } from "../values/paths.ts";
import { isList, type Value } from "../values/value.ts";

export interface DataFile {
  source: Source;
  format: DataFormat;
  value: Value;
  /** Whether the value is the list of its documents. */
  isStream: boolean;
}

type Origins = Map<Value, { file: DataFile; path: Path } | undefined>;

function isContainer(value: Value | undefined): value is Dict | readonly Value[] {
  return value !== undefined && (value instanceof Dict || isList(value));
}

/** Fills in where each of the containers in `origins` first occurs in a file. */
function trace(file: DataFile, origins: Origins, meter: Meter): void {
  const path: Path = [];
  (function visit(value: Value): void {
    meter.spend(1);
    if (!isContainer(value)) return;
    meter.checkDepth(path.length);
    if (origins.has(value) && !origins.get(value)) origins.set(value, { file, path: [...path] });
    (isList(value) ? value : value.values).forEach((part, at) => {
      path.push(isList(value) ? at : value.keys[at]);
      visit(part);
      path.pop();
    });
  })(file.value);
}

/** For each problem of `whole`, its place in one of `files`, if it has one. */
export function placesInData(
  whole: Value,
  problems: readonly Problem[],
  files: readonly DataFile[],
  { limits }: Meter,
  codecs: Codecs,
): (Place | undefined)[] {
  const meter = new Meter(limits);
  const outlines = new Map<DataFile, Outline>();
  function outlineOf(file: DataFile): Outline {
    if (!outlines.has(file)) {
      const { documents } = FORMATS[file.format].outline(file.source, { meter, codecs });
      const root = { start: 0, end: 0, items: documents };
      outlines.set(file, file.isStream ? root : documents[0] ?? root);
    }
    return outlines.get(file)!;
  }
  try {
    const trails = problems.map(({ path }) =>
      path.reduce((trail, step) => [...trail, partOf(trail.at(-1)!, step, meter)!], [whole])
    );
    const origins: Origins = new Map(
      trails.flat().filter(isContainer).map((part) => [part, undefined]),
    );
    for (const file of files) trace(file, origins, meter);
    return problems.map(({ path, key }, at) => {
      const depth = trails[at].findIndex((part) => origins.get(part));
      if (depth < 0) return undefined;
      const { file, path: start } = origins.get(trails[at][depth])!;
      return {
        source: file.source,
        ...spanAtPath(outlineOf(file), [...start, ...path.slice(depth)], key),
      };
    });
  } catch (error) {
    // The places are an extra, which a limit may withhold.
    toFault(error);
    return [];
  }
}
