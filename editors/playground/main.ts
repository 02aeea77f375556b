import type { OutputFormat } from "../../lib/formats/table.ts";
import { fragmentOf, isLink, projectOfLink } from "./link.ts";
import type { Origins } from "./origins.ts";
import { ask, copy, element, showToast } from "./page.ts";
import { FORMAT_LABELS, haveSameFiles, type Project } from "./project.ts";
import { ResultPane } from "./result_pane.ts";
import { SourcePane } from "./source_pane.ts";
import { earlierWork, keepAsEarlierWork, OWN_WORK, SHOWN_FILE, VISIT } from "./storage.ts";
import { offerThemes } from "./theme.ts";

const PAUSE_BEFORE_RUNNING = 120;

const examples: Record<string, Project> = await (await fetch("examples.json")).json();
const formats = element<HTMLSelectElement>("format");
const menu = element<HTMLSelectElement>("examples");
const banner = element("visit");
const undoBar = element("replaced");
const earlierMenu = Object.assign(document.createElement("optgroup"), { label: "Earlier work" });
const source = new SourcePane(onEdit);
const result = new ResultPane({
  at(position): ReturnType<Origins["at"]> {
    const { files: [{ name }], format } = current();
    return source.server.origin(name, format, position);
  },
  reveal: (location, takesFocus) => source.reveal(location, takesFocus),
});
let timer: ReturnType<typeof setTimeout> | undefined;
/** The saved work as this page has last read or written it. Another browser tab may change it. */
let lastSeen = ownWork();
/** The link or the example that is being visited, as it was before any edit. */
let visited: Project | undefined;

function current(): Project {
  return { files: source.files, format: formats.value as OutputFormat };
}

function runSoon(): void {
  clearTimeout(timer);
  const mine = timer = setTimeout(async () => {
    const { files: [{ name }], format } = current();
    element("entry").textContent = `of ${name}`;
    const preview = await source.server.preview(name, format);
    if (preview && mine === timer) result.show(preview, format);
  }, PAUSE_BEFORE_RUNNING);
}

function setFragment(fragment: string): void {
  history.replaceState(null, "", location.pathname + location.search + fragment);
}

/**
 * Saves the project. Any link in the address bar is removed, since it no longer matches the page.
 */
function save(): void {
  if (location.hash) setFragment("");
  // This page has missed what another tab has saved, so it must not write over that.
  if (!haveSameFiles(lastSeen, ownWork())) banner.hidden = false;
  if (banner.hidden) VISIT.write(undefined);
  if (!(banner.hidden ? OWN_WORK : VISIT).write(JSON.stringify(current()))) {
    showToast("The browser would not save your work. Share keeps it in a link.");
  }
  lastSeen = ownWork();
}

/** Takes in what another browser tab has saved. A page that shows something else becomes a visit. */
function followOtherTab(): void {
  const [before, saved] = [lastSeen, lastSeen = ownWork()];
  listEarlierWork();
  if (!banner.hidden || haveSameFiles(before, saved)) return;
  if (haveSameFiles(current(), before)) {
    open({ ...saved, format: current().format }, SHOWN_FILE.read());
  } else banner.hidden = !wouldLoseWork(current());
}

function isExample(project: Project): boolean {
  return Object.values(examples).some((example) => haveSameFiles(example, project));
}

function onEdit(): void {
  menu.value = "";
  save();
  runSoon();
}

/**
 * Whether saving `project` would overwrite the user's own work. An unedited example does not count.
 */
function wouldLoseWork(project: Project): boolean {
  const own = OWN_WORK.readProject();
  return !!own && !isExample(own) && !haveSameFiles(own, project);
}

/** Asks before the edits of a visit are dropped, unless they are kept somewhere. */
async function mayLeaveVisit(): Promise<boolean> {
  const visit = VISIT.readProject();
  const isKept = !visit || isExample(visit) ||
    [visited, ownWork(), ...earlierWork()].some((other) => other && haveSameFiles(visit, other));
  if (!isKept && await ask("Drop the changes that are not saved?", "Drop") === undefined) {
    return false;
  }
  VISIT.write(undefined);
  return true;
}

function listEarlierWork(): void {
  const options = earlierWork().map(({ files: [{ name }] }, at) =>
    new Option(`${at + 1}. ${name}`, `${at}`)
  );
  earlierMenu.replaceChildren(...options);
  earlierMenu.hidden = options.length === 0;
}

/** Makes what is shown the user's own work. The work that it replaces is kept, so nothing is lost. */
function adopt(): void {
  const own = lastSeen = ownWork();
  const isLoss = wouldLoseWork(current());
  if (isLoss && !keepAsEarlierWork(own)) {
    return showToast("The browser has no room to keep your work, so it is not replaced.");
  }
  banner.hidden = true;
  undoBar.hidden = !isLoss;
  listEarlierWork();
  save();
}

function open(project: Project, shown?: string): void {
  lastSeen = ownWork();
  banner.hidden = !wouldLoseWork(project);
  undoBar.hidden = true;
  menu.value = Object.keys(examples).find((name) => haveSameFiles(examples[name], project)) ?? "";
  formats.value = project.format;
  source.load(project.files, shown);
  result.show({ output: "", remarks: [] }, project.format);
  runSoon();
}

function ownWork(): Project {
  return OWN_WORK.readProject() ?? Object.values(examples)[0];
}

async function linked(): Promise<Project | undefined> {
  if (!isLink(location.hash)) return undefined;
  try {
    return await projectOfLink(location.hash);
  } catch (error) {
    showToast((error as Error).message);
  }
}

/** Opens a link or an example, and returns whether the user has allowed that. */
async function visit(project: Project): Promise<boolean> {
  const isAllowed = haveSameFiles(project, current()) || await mayLeaveVisit();
  if (isAllowed) open(visited = project);
  return isAllowed;
}

async function visitLink(project: Project | undefined): Promise<void> {
  if (project && !await visit(project)) setFragment("");
}

async function share(): Promise<void> {
  try {
    setFragment(await fragmentOf(current()));
  } catch (error) {
    return showToast((error as Error).message);
  }
  await copy(location.href, "The link is copied.", "The link is in the address bar.");
}

offerThemes();
formats.append(
  ...Object.entries(FORMAT_LABELS).map(([format, label]) => new Option(label, format)),
);
menu.append(...Object.keys(examples).map((name) => new Option(name, name)), earlierMenu);
listEarlierWork();
const [link, unsaved] = [await linked(), VISIT.readProject()];
open(unsaved ?? (visited = link) ?? ownWork(), SHOWN_FILE.read());
if (unsaved) visitLink(link);

formats.onchange = () => {
  save();
  runSoon();
};
menu.onchange = async () => {
  if (await visit(examples[menu.value] ?? earlierWork()[Number(menu.value)])) save();
  else menu.value = "";
};
element("share").onclick = share;
element("adopt").onclick = adopt;
element("undo").onclick = () => {
  open(earlierWork()[0] ?? ownWork());
  adopt();
  undoBar.hidden = true;
};
element("keep").onclick = () => undoBar.hidden = true;
element("return").onclick = async () => {
  if (await visit(ownWork())) save();
};
addEventListener("hashchange", async () => visitLink(await linked()));
addEventListener("storage", followOtherTab);
