import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import {
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  type Text,
} from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import type { Diagnostic, Location, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { annotate, SEMANTIC_HIGHLIGHTING } from "./annotations.ts";
import { assistanceFor, closeHoversOnEscape } from "./assistance.ts";
import { HIGHLIGHTING, languageOf } from "./languages.ts";
import { navigationIn, offerNavigationButtons } from "./navigation.ts";
import { markOrigin, ORIGIN_MARK } from "./origins.ts";
import { ask, element, showToast } from "./page.ts";
import { type File, MAX_FILES, validateFileName } from "./project.ts";
import { Server, spanIn, uriOf } from "./server.ts";
import { drawTabs } from "./tab_bar.ts";
import { pasteOffer, withdrawPasteOffer } from "./paste_offer.ts";
import { following, type LinkedEdit } from "./linked_undo.ts";
import { SHOWN_FILE } from "./storage.ts";

/** Tab is not taken for indenting, so that it leads out of the editor unless a completion is open. */
const EDITING: Extension = [
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  indentUnit.of("    "),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  HIGHLIGHTING,
  ORIGIN_MARK,
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
];

/** Holds the extensions that depend on a file's name, so that renaming can replace them. */
const byName = new Compartment();

interface Tab {
  name: string;
  /** This is out of date while the tab is shown, when the view has the current state. */
  state: EditorState;
  /** Restores where the tab was scrolled to when it was last shown. */
  scroll?: StateEffect<unknown>;
  diagnostics: Diagnostic[];
}

/** The files as tabs, and the editor of the one that is shown. */
export class SourcePane {
  readonly server: Server = new Server(({ uri, diagnostics }) =>
    this.#onDiagnostics(uri, diagnostics)
  );
  readonly #view = new EditorView({ parent: element("source") });
  #tabs: Tab[] = [];
  #shown!: Tab;
  readonly #linkedEdits: LinkedEdit<Tab>[] = [];

  constructor(private readonly onEdit: () => void) {
    element("add").onclick = () => this.#add();
    element("rename").onclick = () => this.#rename();
    element("delete").onclick = () => this.#delete();
    element("tidy").onclick = () => this.#format();
    offerNavigationButtons(this.#view, this);
    closeHoversOnEscape(this.#view);
  }

  get files(): File[] {
    return this.#tabs.map((tab) => ({ name: tab.name, text: this.#docOf(tab).toString() }));
  }

  get shown(): string {
    return uriOf(this.#shown.name);
  }

  /** It shows the file called `shown` if there is one, and otherwise the first. */
  load(files: File[], shown?: string): void {
    const index = files.findIndex(({ name }) => name === shown);
    this.#arrange(files.map((file) => this.#tabOf(file)), Math.max(0, index));
  }

  /** The current text of a tab. */
  docOf(uri: string): Text | undefined {
    const tab = this.#tabAt(uri);
    return tab && this.#docOf(tab);
  }

  /** Shows the tab of a location, marks the location, and puts the cursor at its start. */
  reveal({ uri, range }: Location, takesFocus: boolean = true): void {
    const tab = this.#tabAt(uri);
    if (!tab) return;
    if (tab !== this.#shown) this.#show(tab);
    const span = spanIn(this.#view.state.doc, range);
    this.#view.dispatch({
      selection: { anchor: span.from },
      effects: [markOrigin.of(span), EditorView.scrollIntoView(span.from, { y: "center" })],
    });
    if (takesFocus) this.#view.focus();
  }

  #tabAt(uri: string): Tab | undefined {
    return this.#tabs.find(({ name }) => uriOf(name) === uri);
  }

  #docOf(tab: Tab): Text {
    return (tab === this.#shown ? this.#view : tab).state.doc;
  }

  #extensionsOf(name: string): Extension {
    return [
      languageOf(name),
      name.endsWith(".ryan")
        ? [
          assistanceFor(uriOf(name), this.server),
          navigationIn(this),
          pasteOffer(this.server),
          SEMANTIC_HIGHLIGHTING,
          keymap.of([{ key: "Shift-Alt-f", run: () => (this.#format(), true) }]),
        ]
        : [],
      EditorView.contentAttributes.of({ "aria-label": `Source of ${name}` }),
    ];
  }

  #tabOf({ name, text }: File): Tab {
    const listener = EditorView.updateListener.of((update) => {
      if (!update.docChanged) return;
      this.#shown.diagnostics = [];
      this.server.change(this.shown, update.state.doc);
      this.#followUndo(update);
      this.onEdit();
    });
    const extensions = [byName.of(this.#extensionsOf(name)), EDITING, listener];
    return { name, state: EditorState.create({ doc: text, extensions }), diagnostics: [] };
  }

  #followUndo(update: ViewUpdate): void {
    const others = following(update, this.#shown, this.#linkedEdits);
    for (const [tab, state] of others?.states ?? []) this.#setState(tab, state);
    const names = others?.edited.map(({ name }) => name).join(", ");
    if (names) showToast(`Edited since the rename, and left as it is: ${names}.`);
    if (others) queueMicrotask(others.finish);
  }

  /** For a tab that is not shown. */
  #setState(tab: Tab, state: EditorState): void {
    tab.state = state;
    tab.diagnostics = [];
    if (this.#tabs.includes(tab)) this.server.change(uriOf(tab.name), state.doc);
  }

  #arrange(tabs: Tab[], shown: number): void {
    this.#tabs = tabs;
    for (const tab of tabs) tab.diagnostics = [];
    this.server.open(tabs.map((tab) => ({ name: tab.name, doc: this.#docOf(tab) })));
    this.#show(tabs[shown]);
  }

  #show(tab: Tab): void {
    if (this.#shown) {
      this.#shown.state = this.#view.state;
      this.#shown.scroll = this.#view.scrollSnapshot();
    }
    this.#shown = tab;
    this.#view.setState(tab.state);
    this.#view.dispatch({ effects: tab.scroll ?? EditorView.scrollIntoView(0, { yMargin: 20 }) });
    SHOWN_FILE.write(tab.name);
    withdrawPasteOffer();
    element("delete").disabled = tab === this.#tabs[0];
    element("commands").hidden = !tab.name.endsWith(".ryan");
    this.#onDiagnostics(uriOf(tab.name), tab.diagnostics);
  }

  #onDiagnostics(uri: string, diagnostics: Diagnostic[]): void {
    const tab = this.#tabAt(uri)!;
    tab.diagnostics = diagnostics;
    drawTabs(
      this.#tabs.map((tab) => ({
        name: tab.name,
        isShown: tab === this.#shown,
        hasErrors: tab.diagnostics.some(({ severity }) => severity === 1),
        show: () => this.#show(tab),
      })),
    );
    // A failure is ignored here, because the result pane reports a server that does not answer.
    if (tab === this.#shown) annotate(this.#view, diagnostics, this).catch(() => {});
  }

  #askName(
    question: string,
    action: string,
    value: string,
    index: number,
  ): Promise<string | undefined> {
    const names = this.#tabs.map(({ name }) => name);
    return ask(question, action, {
      value,
      validate: (name) => validateFileName(name, index, names),
    });
  }

  #edit(tabs: Tab[], shown: number): void {
    this.#arrange(tabs, shown);
    this.#view.focus();
    this.onEdit();
  }

  async #add(): Promise<void> {
    const { length } = this.#tabs;
    if (length === MAX_FILES) return showToast(`The playground holds at most ${MAX_FILES} files.`);
    const name = await this.#askName(
      "Name the new file",
      "Add",
      `lib${length > 1 ? length : ""}.ryan`,
      length,
    );
    if (name) this.#edit([...this.#tabs, this.#tabOf({ name, text: "" })], length);
  }

  async #rename(): Promise<void> {
    const tab = this.#shown;
    const index = this.#tabs.indexOf(tab);
    const name = await this.#askName(`Rename ${tab.name}`, "Rename", tab.name, index);
    if (!name) return;
    const before = tab.name;
    const edit = await this.server.editsForRename(before, name).catch(() => ({}));
    this.applyAll(edit, (isUndo) => this.#setName(tab, isUndo ? before : name));
    this.#setName(tab, name);
  }

  #setName(tab: Tab, name: string): void {
    if (this.#tabAt(uriOf(name))) return;
    tab.name = name;
    const effects = byName.reconfigure(this.#extensionsOf(name));
    if (tab === this.#shown) this.#view.dispatch({ effects });
    else tab.state = tab.state.update({ effects }).state;
    this.#edit(this.#tabs, this.#tabs.indexOf(this.#shown));
  }

  async #delete(): Promise<void> {
    const tab = this.#shown;
    if (await ask(`Delete ${tab.name}?`, "Delete") === undefined) return;
    this.#edit(this.#tabs.filter((other) => other !== tab), this.#tabs.indexOf(tab) - 1);
  }

  /** Applies the server's edits to a tab, whether or not it is shown. */
  #apply(tab: Tab, edits: TextEdit[]): void {
    const doc = this.#docOf(tab);
    const changes = edits.map(({ range, newText }) => ({ ...spanIn(doc, range), insert: newText }));
    const step = { changes, annotations: isolateHistory.of("full") };
    if (tab === this.#shown) return this.#view.dispatch(step);
    this.#setState(tab, tab.state.update(step).state);
    this.onEdit();
  }

  applyAll({ changes: edits = {} }: WorkspaceEdit, onFollow?: (isUndo: boolean) => void): void {
    const changes = Object.keys(edits).map((uri) => {
      const tab = this.#tabAt(uri)!;
      const before = this.#docOf(tab);
      this.#apply(tab, edits[uri]);
      return { tab, before, after: this.#docOf(tab) };
    });
    this.#linkedEdits.push({ changes, onFollow });
    this.#view.focus();
  }

  async #format(): Promise<void> {
    const [uri, { doc }] = [this.shown, this.#view.state];
    const edits = await this.server.ask<TextEdit[]>("formatting", uri).catch(() => []);
    if (!edits) return showToast("Correct the syntax error first.");
    if (this.#view.state.doc !== doc) return;
    // The edit replaces the whole text, which would leave the cursor at its start.
    const { head } = this.#view.state.selection.main;
    this.#apply(this.#shown, edits);
    this.#view.dispatch({ selection: { anchor: Math.min(head, this.#view.state.doc.length) } });
  }
}
