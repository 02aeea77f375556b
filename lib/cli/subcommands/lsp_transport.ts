// As it loads, this library reads an environment variable and may start sending signals to the
// editor's process. We need neither, so this module is loaded with the environment and the
// arguments hidden, and needs no permission. The re-export is here because a bundle keeps the
// library's export names only if it is imported statically.
export { StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
