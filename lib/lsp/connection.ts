// The connection to an editor, and the protocol's rules for starting and stopping a server.
import {
  type Connection,
  createConnection,
  createProtocolConnection,
  ErrorCodes,
  type InitializeParams,
  Message,
  type MessageReader,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver";

/** A channel to an editor: standard input and output, a child process's IPC or a worker's port. */
export interface Transport {
  reader: MessageReader;
  writer: MessageWriter;
  /** Ends the server's process. A server in a worker has none to end. */
  exit?(code: number): void;
  /** Calls `onEnd` once the editor's process has ended. It gets the id that `initialize` gave. */
  watchEditor?(processId: unknown, onEnd: () => void): void;
}

type Stage = "new" | "running" | "shut down";

function refusalOf(method: string, stage: Stage): ResponseMessage["error"] {
  const { InvalidRequest, ServerNotInitialized } = ErrorCodes;
  if (stage === "shut down") return { code: InvalidRequest, message: "the server is shut down" };
  if ((stage === "new") === (method === "initialize")) return undefined;
  return stage === "new"
    ? { code: ServerNotInitialized, message: "the first request must be `initialize`" }
    : { code: InvalidRequest, message: "the server is initialized already" };
}

/**
 * Lets messages through only between `initialize` and `shutdown`. The protocol requires this, but
 * the library does not enforce it.
 */
function lifecycle(writer: MessageWriter): MessageStrategy {
  let stage: Stage = "new";
  return {
    handleMessage(message, next): ReturnType<typeof next> {
      if (Message.isNotification(message)) {
        return stage === "running" || message.method === "exit" ? next(message) : undefined;
      }
      if (Message.isRequest(message)) {
        const error = refusalOf(message.method, stage);
        const refusal: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
        if (error) return writer.write(refusal);
        stage = message.method === "shutdown" ? "shut down" : "running";
      }
      return next(message);
    },
  };
}

/** Requests that came just before the end of the input have this long to be answered. */
const LAST_ANSWERS_MS = 200;

export function connect({ reader, writer, exit = () => {}, watchEditor }: Transport): Connection {
  const end = (): void => exit(watchDog.shutdownReceived ? 0 : 1);
  const watchDog = {
    shutdownReceived: false,
    initialize: ({ processId }: InitializeParams): void => watchEditor?.(processId, end),
    exit,
  };
  reader.onClose(() => setTimeout(end, LAST_ANSWERS_MS));
  // The library must not hear that the input has closed, or it would refuse the requests that are
  // still in its queue.
  const neverClosing: MessageReader = {
    onError: reader.onError,
    onPartialMessage: reader.onPartialMessage,
    onClose: () => ({ dispose(): void {} }),
    listen: (callback) => reader.listen(callback),
    dispose: () => reader.dispose(),
  };
  const options = { messageStrategy: lifecycle(writer) };
  return createConnection(
    (logger) => createProtocolConnection(neverClosing, writer, logger, options),
    watchDog,
  );
}
