// JSON-RPC with the language server, which runs in a worker.

/**
 * How long to wait for the server's answer. The budget stops a runaway program long before this, so
 * it matters only for work that the budget does not cover.
 */
const TIMEOUT_MS = 10_000;

interface Incoming {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export class Connection {
  readonly #worker = new Worker("worker.js", { type: "module" });
  /** What to do with the answer to each request, by its id. */
  readonly #waiting = new Map<number, (answer: Incoming) => void>();
  #lastId = 0;

  constructor(onNotification: (method: string, params: unknown) => void) {
    this.#worker.onmessage = ({ data }: MessageEvent<Incoming>): void => {
      if (data.method) onNotification(data.method, data.params);
      else this.#waiting.get(data.id!)?.(data);
    };
  }

  notify(method: string, params: object): void {
    this.#worker.postMessage({ jsonrpc: "2.0", method, params });
  }

  /** It rejects with the server's error, or if there is no answer in time. */
  request<Result>(method: string, params: object): Promise<Result> {
    const id = ++this.#lastId;
    this.#worker.postMessage({ jsonrpc: "2.0", id, method, params });
    return new Promise((resolve, reject) => {
      const settle = ({ result, error }: Incoming): void => {
        clearTimeout(timer);
        this.#waiting.delete(id);
        if (error) reject(new Error(error.message));
        else resolve(result as Result);
      };
      const timer = setTimeout(settle, TIMEOUT_MS, { error: { message: "it did not answer" } });
      this.#waiting.set(id, settle);
    });
  }

  close(): void {
    this.#worker.terminate();
  }
}
