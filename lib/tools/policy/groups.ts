// Divides the documents into the groups that a policy judges apart.
import type { Judged } from "../validator/documents.ts";
import type { FindingAtPath, Validation } from "../validator/validate.ts";

export interface Group {
  /** The folders that its files have in common. It is empty for the group of what is left. */
  name: string;
  judged: Judged[];
  /** A finding that keeps the rules from running, since they would judge only a part of the group. */
  obstacle?: FindingAtPath;
}

export class Groups {
  readonly #byName = new Map<string, Group>();
  /** The finding for a program that has failed, whose result might have been in any group. */
  #obstacleToAll: FindingAtPath | undefined;

  constructor(private readonly depth: number) {}

  #groupOf(file: string | undefined): Group {
    const folders = file?.split(/[/\\]/).filter((name) => name !== ".").slice(0, -1) ?? [];
    const name = folders.length < this.depth ? "" : folders.slice(0, this.depth).join("/");
    if (!this.#byName.has(name)) this.#byName.set(name, { name, judged: [] });
    return this.#byName.get(name)!;
  }

  /** `path` leads to the file from the folder that it was found in. A named file has none. */
  add(
    { findings, judged, failed }: Validation,
    path: string | undefined,
    isProgram: boolean,
  ): void {
    // The result of a `--multi` program has the name of a file as its first step.
    const groupOf = ({ path: [first] }: Judged): Group =>
      this.#groupOf(path ?? (typeof first === "string" ? first : undefined));
    for (const one of judged) groupOf(one).judged.push(one);
    for (const one of failed ?? []) groupOf(one).obstacle ??= findings[0];
    if (failed) return;
    this.#groupOf(path).obstacle ??= findings[0];
    if (isProgram) this.#obstacleToAll ??= findings[0];
  }

  get all(): Group[] {
    return [...this.#byName.values()]
      .map((group) => ({ ...group, obstacle: group.obstacle ?? this.#obstacleToAll }));
  }
}
