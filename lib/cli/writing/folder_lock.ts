// Lets one run at a time change a folder that has a list, since each would drop the other's entries.
//
// A run makes a claim, which is an empty file with a name of its own, and then lists the folder. If
// another run's claim is there too, it withdraws its own and tries again later. Of two runs, at least
// the later one sees both claims, so they never both go ahead. The claim of a run that has died is
// removed by the next.
import { join } from "../../loaders/paths.ts";
import { attempt } from "../../machine/errors.ts";
import type { Machine } from "../../machine/machine.ts";
import { isPermitted } from "../reading/permitted.ts";
import { CommandError } from "../terminal/exit.ts";
import { printStderrEscaped } from "../terminal/print.ts";
import type { DeferredSignals } from "./signals.ts";

/** The name of a claim has its process, its time, and whether the system's lock is held on it. */
const CLAIM = /^\.ryan-(\d+)-(\d+)-[\da-f-]+\.(lock|claim)$/;

/** A claim with no lock is void after this long, because its process id may have been reused. */
const LEASE_MILLISECONDS = 30_000;
const MAX_WAIT_MILLISECONDS = 2 * LEASE_MILLISECONDS;
const MAX_PAUSE_MILLISECONDS = 100;

function isAlive(
  machine: Machine,
  path: string,
  [, process, time, kind]: RegExpExecArray,
): boolean {
  if (kind === "lock" && machine.tryLock) {
    const isHeld = attempt(() => {
      const unlock = machine.tryLock!(path);
      unlock?.();
      return !unlock;
    });
    if (isHeld !== undefined) return isHeld;
  }
  if (Math.abs(Date.now() - Number(time)) > LEASE_MILLISECONDS) return false;
  // Deno may not look at other processes, so it has to wait for the lease of a claim made on Node.
  if (machine.enforcesPermissions) return true;
  const id = Number(process);
  return id !== machine.processId && machine.livenessCheckFor(id) !== undefined;
}

class Claim {
  readonly #name: string;
  readonly #unlock: (() => void) | undefined;

  /** It throws if the folder cannot be written. */
  constructor(private readonly machine: Machine, private readonly folder: string) {
    const kind = machine.tryLock ? "lock" : "claim";
    this.#name = `.ryan-${machine.processId}-${Date.now()}-${crypto.randomUUID()}.${kind}`;
    const path = join(folder, this.#name);
    machine.makeFolder(folder);
    machine.openToWrite(path, "new").close();
    this.#unlock = attempt(() => machine.tryLock?.(path));
  }

  /** Whether this is the only claim of a living run. It removes those of dead ones. */
  isAlone(): boolean {
    const names = this.machine.list(this.folder).map(({ name }) => name);
    const rivals = names.filter((name) => {
      const claim = name !== this.#name && CLAIM.exec(name);
      if (!claim) return false;
      const path = join(this.folder, name);
      if (isAlive(this.machine, path, claim)) return true;
      attempt(() => this.machine.remove(path));
      return false;
    });
    // Another run may have found this claim before it was locked, and taken it for a dead one.
    return rivals.length === 0 && names.includes(this.#name);
  }

  withdraw(): void {
    this.#unlock?.();
    attempt(() => this.machine.remove(join(this.folder, this.#name)));
  }
}

/**
 * Runs `work` while no other run changes the folder. A run that cannot write in the folder goes ahead
 * with no claim, since it cannot change the list either. `signals` lets a signal end the wait.
 */
export async function withFolderLock<T>(
  machine: Machine,
  folder: string,
  signals: DeferredSignals | undefined,
  work: () => Promise<T>,
): Promise<T> {
  if (!isPermitted(machine, "write", folder) || !isPermitted(machine, "read", folder)) {
    return work();
  }
  const start = Date.now();
  for (let isFirstTry = true;; isFirstTry = false) {
    const claim = attempt(() => new Claim(machine, folder));
    try {
      if (!claim || (attempt(() => claim.isAlone()) ?? true)) return await work();
    } finally {
      claim?.withdraw();
    }
    if (Date.now() - start > MAX_WAIT_MILLISECONDS) {
      throw new CommandError(`cannot write ${folder}: another run of Ryan is still writing it`);
    }
    if (isFirstTry) printStderrEscaped(`waiting for another run to finish writing ${folder}`);
    await new Promise((done) => setTimeout(done, Math.random() * MAX_PAUSE_MILLISECONDS));
    await signals?.stopIfAsked();
  }
}
