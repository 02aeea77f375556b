import {
  CodeLens,
  commands,
  type Disposable,
  EventEmitter,
  languages,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import type { Preview, PreviewParams } from "../../../lib/lsp/documents/extensions.ts";
import { type Format, FORMATS, paramsOf, previewOf, SCHEME, sourceOf } from "./preview_uri.ts";

const CHOICES = (Object.keys(FORMATS) as Format[]).map((format) => ({
  format,
  label: FORMATS[format].label,
}));

/** In a title, `$(name)` would become an icon. */
function asPlainTitle(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

/** Results as read-only documents, with a row of actions and any error above the first line. */
export class Previews {
  /**
   * What each open preview shows, by its URI. After an error, `output` is the last successful one.
   */
  readonly #shown = new Map<string, Preview>();
  readonly #changed = new EventEmitter<Uri>();
  readonly #lensesChanged = new EventEmitter<void>();
  #format: Format = "json";

  constructor(private readonly ask: (params: PreviewParams) => Promise<Preview | null>) {}

  register(): Disposable[] {
    return [
      workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.#changed.event,
        provideTextDocumentContent: (uri) => this.#contentOf(uri),
      }),
      languages.registerCodeLensProvider({ scheme: SCHEME }, {
        onDidChangeCodeLenses: this.#lensesChanged.event,
        provideCodeLenses: ({ uri }) => this.#lensesOf(uri),
      }),
      workspace.onDidCloseTextDocument(({ uri }) => this.#shown.delete(uri.toString())),
      commands.registerCommand("ryan.openPreview", (uri?: unknown) => this.#open(uri)),
      commands.registerCommand(
        "ryan.choosePreviewFormat",
        (uri?: Uri, format?: unknown) => this.#chooseFormat(uri, format),
      ),
    ];
  }

  refresh(source: Uri): void {
    for (const { format } of CHOICES) {
      const uri = previewOf(source, format);
      if (this.#shown.has(uri.toString())) this.#changed.fire(uri);
    }
  }

  async #contentOf(uri: Uri): Promise<string> {
    await workspace.openTextDocument(sourceOf(uri));
    const latest = await this.ask(paramsOf(uri));
    const output = latest?.output ?? this.#shown.get(uri.toString())?.output;
    this.#shown.set(uri.toString(), { remarks: [], ...latest, output });
    this.#lensesChanged.fire();
    return output ?? "";
  }

  #lensesOf(uri: Uri): CodeLens[] {
    const top = new Range(0, 0, 0, 0);
    const lenses = CHOICES.map(({ format, label }) =>
      new CodeLens(top, {
        title: format === uri.fragment ? `$(check) ${label}` : label,
        command: "ryan.choosePreviewFormat",
        arguments: [uri, format],
      })
    );
    const { error, output } = this.#shown.get(uri.toString()) ?? {};
    if (!error) return lenses;
    const state = output === undefined ? "No result" : "Last good result";
    const title = `$(error) ${state}: ${asPlainTitle(error.message)}`;
    const action = error.location
      ? { command: "ryan.reveal", arguments: [error.location, uri] }
      : { command: "workbench.actions.view.problems" };
    return [new CodeLens(top, { title, tooltip: error.report, ...action }), ...lenses];
  }

  async #open(given: unknown): Promise<void> {
    const source = given instanceof Uri
      ? await workspace.openTextDocument(given)
      : window.activeTextEditor?.document;
    if (source?.languageId !== "ryan") {
      return void window.showInformationMessage("Open a Ryan file to preview its result.");
    }
    await this.#show(source.uri, ViewColumn.Beside);
  }

  async #chooseFormat(given: Uri | undefined, format: unknown): Promise<void> {
    const editors = window.visibleTextEditors.filter(({ document }) =>
      document.uri.scheme === SCHEME
    );
    const editor = editors.find(({ document }) => `${document.uri}` === `${given}`) ?? editors[0];
    const choice = CHOICES.find((choice) => choice.format === format) ??
      await window.showQuickPick(CHOICES, { title: "Format of the preview" });
    if (!choice) return;
    this.#format = choice.format;
    await (editor
      ? this.#show(sourceOf(editor.document.uri), editor.viewColumn)
      : this.#open(given));
  }

  async #show(source: Uri, viewColumn: ViewColumn | undefined): Promise<void> {
    const options = { viewColumn, preserveFocus: true, preview: true };
    await window.showTextDocument(previewOf(source, this.#format), options);
  }
}
