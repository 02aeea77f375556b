import type { Codecs } from "../../formats/codecs.ts";

const loaded: { -readonly [Name in keyof Codecs]?: Codecs[Name] } = {};

/** Interrupts synchronous work that needs a library which is not loaded yet. */
class NotLoaded {
  constructor(readonly load: () => Promise<unknown>) {}
}

/** Loading these would add a quarter to the start-up time of every run. */
export const lazyCodecs: Codecs = {
  get yaml() {
    if (loaded.yaml) return loaded.yaml;
    throw new NotLoaded(async () => loaded.yaml = await import("../../formats/yaml/reader.ts"));
  },
  get toml() {
    if (loaded.toml) return loaded.toml;
    throw new NotLoaded(async () => loaded.toml = await import("../../formats/toml_reader.ts"));
  },
  get hashing() {
    if (loaded.hashing) return loaded.hashing;
    throw new NotLoaded(async () => loaded.hashing = await import("../../formats/sha256.ts"));
  },
};

/** Runs `work`, and runs it again from the start each time that it turns out to need a codec. */
export async function withCodecs<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof NotLoaded)) throw thrown;
      await thrown.load();
    }
  }
}
