import type { Place } from "../diagnostics/fault.ts";
import { MAX_HISTORY } from "./origin.ts";

/** The search gives up after this many dicts, since a fold may merge any number. */
const MAX_VISITS = 200;

/** A dict's origin, or its fact in the analysis. */
export interface Layered {
  readonly place?: Place;
  readonly layers?: readonly Layered[];
}

/** Where the other dicts are written that were merged or spread into a dict, the newest first. */
export function layersOf(dict: Layered): Place[] {
  const places: Place[] = [];
  const pending = dict.layers?.slice(-MAX_HISTORY) ?? [];
  for (let visits = 0; visits < MAX_VISITS && pending.length > 0; visits++) {
    const { place, layers = [] } = pending.pop()!;
    const isSame = (other: Place | undefined): boolean =>
      other?.source === place!.source && other.start === place!.start;
    if (place && ![dict.place, ...places].some(isSame)) places.push(place);
    pending.push(...layers.slice(-MAX_HISTORY));
  }
  return places.slice(0, MAX_HISTORY);
}
