// As it loads, this library reads a variable and may start to signal the editor. We use neither, so
// it is loaded blind and needs no permission. Only a static import of it keeps its names in a bundle.
export { StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
