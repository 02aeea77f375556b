// Tests of the host's JavaScript values. Unlike `instanceof`, they work across realms, as under
// Jest or `node:vm`.

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // An `Object.prototype` of any realm has no prototype itself.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether it is a promise or a thenable. Nobody will await it, so its rejection is silenced. */
export function discardIfPromise(value: unknown): boolean {
  const { then } = Object(value);
  if (typeof then !== "function") return false;
  try {
    then.call(value, () => {}, () => {});
  } catch { /* It is refused in any case. */ }
  return true;
}
