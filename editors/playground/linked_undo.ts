// Undoes and redoes together the edits that one rename has made in several tabs.
import { redo, undo } from "@codemirror/commands";
import type { EditorState, Text } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";

interface Change<Tab> {
  tab: Tab;
  before: Text;
  after: Text;
}

/** The edits of one rename. `onFollow` is told when they have been undone or redone. */
export interface LinkedEdit<Tab> {
  changes: Change<Tab>[];
  onFollow?(isUndo: boolean): void;
}

export interface Following<Tab> {
  /** The new state of each other tab. */
  states: Map<Tab, EditorState>;
  /** The tabs that have been edited since, and so are left as they are. */
  edited: Tab[];
  finish(): void;
}

/** What the other tabs must do if an update of `shown` undoes or redoes one of `edits`. */
export function following<Tab extends { state: EditorState }>(
  { transactions, startState, state }: ViewUpdate,
  shown: Tab,
  edits: LinkedEdit<Tab>[],
): Following<Tab> | undefined {
  const isUndo = transactions.some((one) => one.isUserEvent("undo"));
  if (!isUndo && !transactions.some((one) => one.isUserEvent("redo"))) return undefined;
  const [from, to] = isUndo ? ["after", "before"] as const : ["before", "after"] as const;
  const edit = edits.findLast(({ changes }) =>
    changes.some((one) =>
      one.tab === shown && one[from].eq(startState.doc) && one[to].eq(state.doc)
    )
  );
  if (!edit) return undefined;
  const [states, edited] = [new Map<Tab, EditorState>(), [] as Tab[]];
  for (const { tab, [from]: expected } of edit.changes.filter(({ tab }) => tab !== shown)) {
    if (!tab.state.doc.eq(expected)) edited.push(tab);
    else {(isUndo ? undo : redo)({
        state: tab.state,
        dispatch: ({ state }) => states.set(tab, state),
      });}
  }
  return { states, edited, finish: () => edit.onFollow?.(isUndo) };
}
