import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Diagnostic, Location, TextEdit } from "vscode-languageserver";
import { annotate, SEMANTIC_HIGHLIGHTING } from "./annotations.ts";
import { assistanceFor } from "./assistance.ts";
import { HIGHLIGHTING, languageOf } from "./languages.ts";
import { navigationIn } from "./navigation.ts";
import { markOrigin, ORIGIN_MARK } from "./origins.ts";
import { ask, element, showToast } from "./page.ts";
import { type File, MAX_FILES, validateFileName } from "./project.ts";
import { Server, spanIn, uriOf } from "./server.ts";
import { drawTabs } from "./tab_bar.ts";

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

  constructor(private readonly onEdit: () => void) {
    element("add").onclick = () => this.#add();
    element("rename").onclick = () => this.#rename();
    element("delete").onclick = () => this.#delete();
    element("tidy").onclick = () => this.#format();
  }

  get files(): File[] {
    return this.#tabs.map((tab) => ({ name: tab.name, text: this.#docOf(tab).toString() }));
  }

  get shown(): string {
    return uriOf(this.#shown.name);
  }

  load(files: File[]): void {
    this.#arrange(files.map((file) => this.#tabOf(file)), 0);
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
          SEMANTIC_HIGHLIGHTING,
          keymap.of([{ key: "Shift-Alt-f", run: () => (this.#format(), true) }]),
        ]
        : [],
      EditorView.contentAttributes.of({ "aria-label": `Source of ${name}` }),
    ];
  }

  #tabOf({ name, text }: File): Tab {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      this.#shown.diagnostics = [];
      this.server.change(this.shown, state.doc);
      this.onEdit();
    });
    const extensions = [byName.of(this.#extensionsOf(name)), EDITING, listener];
    return { name, state: EditorState.create({ doc: text, extensions }), diagnostics: [] };
  }

  #arrange(tabs: Tab[], shown: number): void {
    this.#tabs = tabs;
    for (const tab of tabs) tab.diagnostics = [];
    this.server.open(tabs.map((tab) => ({ name: tab.name, doc: this.#docOf(tab) })));
    this.#show(tabs[shown]);
  }

  #show(tab: Tab): void {
    if (this.#shown) this.#shown.state = this.#view.state;
    this.#shown = tab;
    this.#view.setState(tab.state);
    element("delete").disabled = tab === this.#tabs[0];
    element("tidy").disabled = !tab.name.endsWith(".ryan");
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
    tab.name = name;
    this.#view.dispatch({ effects: byName.reconfigure(this.#extensionsOf(name)) });
    this.#edit(this.#tabs, index);
  }

  async #delete(): Promise<void> {
    const tab = this.#shown;
    if (await ask(`Delete ${tab.name}?`, "Delete") === undefined) return;
    this.#edit(this.#tabs.filter((other) => other !== tab), this.#tabs.indexOf(tab) - 1);
  }

  /** Applies the server's edits to a tab, whether or not it is shown. */
  apply(uri: string, edits: TextEdit[]): void {
    const tab = this.#tabAt(uri)!;
    const doc = this.#docOf(tab);
    const changes = edits.map(({ range, newText }) => ({ ...spanIn(doc, range), insert: newText }));
    if (tab === this.#shown) return this.#view.dispatch({ changes });
    tab.state = tab.state.update({ changes }).state;
    tab.diagnostics = [];
    this.server.change(uri, tab.state.doc);
    this.onEdit();
  }

  async #format(): Promise<void> {
    const [uri, { doc }] = [this.shown, this.#view.state];
    const edits = await this.server.ask<TextEdit[]>("formatting", uri).catch(() => []);
    if (!edits) return showToast("Correct the syntax error first.");
    if (this.#view.state.doc !== doc) return;
    // The edit replaces the whole text, which would leave the cursor at its start.
    const { head } = this.#view.state.selection.main;
    this.apply(uri, edits);
    this.#view.dispatch({ selection: { anchor: Math.min(head, this.#view.state.doc.length) } });
  }
}
