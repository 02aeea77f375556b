// The tabs of the previews. VS Code does not restore those after a reload, so this does.
import {
  type ExtensionContext,
  type Tab,
  TabInputText,
  Uri,
  type ViewColumn,
  window,
} from "vscode";
import { SCHEME } from "./preview_uri.ts";

const KEY = "previews";

export function previewTabs(): { tab: Tab; uri: Uri }[] {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs).flatMap((tab) =>
    tab.input instanceof TabInputText && tab.input.uri.scheme === SCHEME
      ? [{ tab, uri: tab.input.uri }]
      : []
  );
}

/** The tab is a lasting one, which opening another file does not replace. */
export async function showPreview(uri: Uri, viewColumn: ViewColumn | undefined): Promise<void> {
  await window.showTextDocument(uri, { viewColumn, preserveFocus: true, preview: false });
}

export async function keepPreviewTabs(context: ExtensionContext): Promise<void> {
  const { workspaceState: state, subscriptions } = context;
  const saved = state.get<[string, ViewColumn][]>(KEY, []);
  subscriptions.push(
    window.tabGroups.onDidChangeTabs(() =>
      state.update(KEY, previewTabs().map(({ tab, uri }) => [`${uri}`, tab.group.viewColumn]))
    ),
  );
  for (const [uri, column] of saved) await showPreview(Uri.parse(uri), column);
}
