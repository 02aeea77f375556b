import {
  CodeLens,
  type Command,
  commands,
  type Disposable,
  EventEmitter,
  languages,
  Range,
  StatusBarAlignment,
  ThemeColor,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import type { Preview, PreviewParams } from "../../../lib/lsp/documents/extensions.ts";
import { previewTabs, showPreview } from "./preview_tabs.ts";
import { type Format, FORMATS, paramsOf, previewOf, SCHEME, sourceOf } from "./preview_uri.ts";

const CHOICES = (Object.keys(FORMATS) as Format[]).map((format) => ({
  format,
  label: FORMATS[format].label,
}));

/** In a title, `$(name)` would become an icon. */
function asPlainTitle(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

const MAX_STATUS = 70;

const GONE = "the program is closed, and its file cannot be read";
const SOURCE_GONE: Preview = { error: { message: GONE, report: GONE }, remarks: [] };

/** Says why a preview is out of date, if it is, and leads to the cause. */
function failureOf({ error, output }: Preview, uri: Uri): Command | undefined {
  if (!error) return undefined;
  const state = output === undefined ? "No result" : "Last good result";
  const title = `$(error) ${state}: ${asPlainTitle(error.message)}`;
  const action = error.location
    ? { command: "ryan.reveal", arguments: [error.location, uri] }
    : { command: "workbench.actions.view.problems" };
  return { title, tooltip: error.report, ...action };
}

/** Results as read-only documents, with a row of actions and any error above the first line. */
export class Previews {
  /**
   * What each open preview shows, by its URI. After an error, `output` is the last successful one.
   */
  readonly #shown = new Map<string, Preview>();
  readonly #changed = new EventEmitter<Uri>();
  readonly #lensesChanged = new EventEmitter<void>();
  readonly #dimmed = window.createTextEditorDecorationType({ opacity: "0.45" });
  readonly #status = window.createStatusBarItem("preview", StatusBarAlignment.Left);
  #format: Format = "json";

  constructor(private readonly ask: (params: PreviewParams) => Promise<Preview | null>) {}

  register(): Disposable[] {
    this.#status.backgroundColor = new ThemeColor("statusBarItem.errorBackground");
    return [
      this.#dimmed,
      this.#status,
      window.onDidChangeVisibleTextEditors(() => this.#markStale()),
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

  refresh(): void {
    for (const uri of this.#shown.keys()) this.#changed.fire(Uri.parse(uri));
  }

  async #contentOf(uri: Uri): Promise<string> {
    const latest = await this.ask(paramsOf(uri)) ?? SOURCE_GONE;
    const output = latest.output ?? this.#shown.get(uri.toString())?.output;
    this.#shown.set(uri.toString(), { ...latest, output });
    this.#lensesChanged.fire();
    this.#markStale();
    return output ?? "";
  }

  /** The row above the first line scrolls away, so an old result is also dimmed, with a status. */
  #markStale(): void {
    this.#status.hide();
    for (const editor of window.visibleTextEditors) {
      const { uri, lineCount } = editor.document;
      const preview = this.#shown.get(uri.toString());
      const failure = preview && failureOf(preview, uri);
      if (preview) {
        editor.setDecorations(this.#dimmed, failure ? [new Range(0, 0, lineCount, 0)] : []);
      }
      if (!failure) continue;
      const { title, tooltip } = failure;
      const text = title.length > MAX_STATUS ? `${title.slice(0, MAX_STATUS)}…` : title;
      Object.assign(this.#status, { text, tooltip, command: failure }).show();
    }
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
    const preview = this.#shown.get(uri.toString());
    const failure = preview && failureOf(preview, uri);
    return failure ? [new CodeLens(top, failure), ...lenses] : lenses;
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
    if (!editor) return await this.#open(given);
    const { document: { uri }, viewColumn } = editor;
    await this.#show(sourceOf(uri), viewColumn);
    const replaced = previewTabs().filter((one) => `${one.uri}` === `${uri}`).map(({ tab }) => tab);
    if (uri.fragment !== choice.format) await window.tabGroups.close(replaced, true);
  }

  #show(source: Uri, viewColumn: ViewColumn | undefined): Promise<void> {
    return showPreview(previewOf(source, this.#format), viewColumn);
  }
}
