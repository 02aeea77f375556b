// Decides which of the types behind recursive references and imported types get a name of their own
// when they are written out. With those names, each is written once, and none nests deeply.
import { componentTypesOf, type Shape, type Type, unfolded } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";

/** An imported type that is used once is written in place, up to this many levels deep. */
const MAX_INLINE_DEPTH = 12;
const MAX_NAME_LENGTH = 60;
/** A longer literal is worth a name where it is used twice. */
const MAX_INLINE_TEXT = 60;

/** What is known of a type that an imported one unfolds to, or of an option of such a type. */
interface ImportedPart {
  name: string;
  description?: string;
  /** How many levels it lies below the nearest type that has a name. */
  depth: number;
}

/**
 * A schema's name may be any text. The result starts with a capital, as no keyword of TypeScript
 * does, and needs no escape in a JSON pointer.
 */
function identifierOf(name: string): string {
  const words = name.slice(0, MAX_NAME_LENGTH).replace(/\.(jsonc?|ya?ml)$/, "")
    .split(/[^A-Za-z0-9]+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^[A-Z]/.test(words) ? words : `Type${words}`;
}

function isSmall(type: Type): boolean {
  const { shape } = type;
  if (shape.kind !== "literal") {
    return type.isDecidedByKind
      ? componentTypesOf(type).length <= 8
      : componentTypesOf(type).length === 0;
  }
  return typeof shape.value !== "string" || shape.value.length <= MAX_INLINE_TEXT;
}

export class References {
  readonly #named = new Set<Type>();
  readonly #imported = new Map<Type, ImportedPart>();
  readonly #importedFields = new Set<Shape>();

  constructor(roots: Iterable<Type>, meter: Meter) {
    const reached = new Set(roots);
    for (const whole of reached) {
      const around = this.#imported.get(whole);
      if (around && whole.shape.kind === "record") this.#importedFields.add(whole.shape);
      const parts = whole.shape.kind === "imported" ? [whole] : componentTypesOf(whole);
      meter.spend(parts.length);
      for (const part of parts) {
        const type = unfolded(part);
        if (part.shape.kind === "recursive") this.#named.add(type);
        else if (around || part.shape.kind === "imported") this.#useImported(part, around);
        reached.add(type);
      }
    }
  }

  /** `around` is the imported type that uses it. One that a program's type uses is always named. */
  #useImported(part: Type, around: ImportedPart | undefined): void {
    const type = unfolded(part);
    if (isSmall(type)) return;
    const schema = part.shape.kind === "imported" ? part.shape.schema : undefined;
    const known = this.#imported.get(type);
    const given = schema?.name ?? known?.name ?? type.alias?.name ?? around!.name;
    // The schema of some keys is called by their pattern, which makes no name worth reading.
    const name = around && given.startsWith("^") ? `${around.name} value` : given;
    const isDefinition = type.shape.kind === "record" && name !== around?.name;
    const isNamed = known || !around || isDefinition || around.depth === MAX_INLINE_DEPTH;
    if (isNamed) this.#named.add(type);
    const description = schema?.description ?? known?.description;
    this.#imported.set(type, { name, description, depth: isNamed ? 0 : around.depth + 1 });
  }

  /** The types that need a name, each with an identifier for it. Several may have the same one. */
  get names(): [Type, string][] {
    return [...this.#named].map((type) => {
      const imported = this.#imported.get(type);
      return [type, imported ? identifierOf(imported.name) : type.alias?.name ?? "Recursive"];
    });
  }

  /** Whether a type is a part of an imported one, whose places are too costly to read. */
  isImported(type: Type): boolean {
    return this.#imported.has(type);
  }

  /** The description that an imported type has in its schema. */
  descriptionOf(type: Type): string | undefined {
    return this.#imported.get(type)?.description;
  }

  hasImportedFields(record: Shape): boolean {
    return this.#importedFields.has(record);
  }
}
