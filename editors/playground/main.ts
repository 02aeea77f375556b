import type { OutputFormat } from "../../lib/formats/table.ts";
import { fragmentOf, isLink, projectOfLink } from "./link.ts";
import type { Origins } from "./origins.ts";
import { ask, copy, element, showToast } from "./page.ts";
import { FORMAT_LABELS, haveSameFiles, type Project } from "./project.ts";
import { ResultPane } from "./result_pane.ts";
import { SourcePane } from "./source_pane.ts";
import { OWN_WORK, VISIT } from "./storage.ts";
import { offerThemes } from "./theme.ts";

const PAUSE_BEFORE_RUNNING = 120;

const examples: Record<string, Project> = await (await fetch("examples.json")).json();
const formats = element<HTMLSelectElement>("format");
const menu = element<HTMLSelectElement>("examples");
const banner = element("visit");
const source = new SourcePane(onEdit);
const result = new ResultPane({
  at(position): ReturnType<Origins["at"]> {
    const { files: [{ name }], format } = current();
    return source.server.origin(name, format, position);
  },
  reveal: (location, takesFocus) => source.reveal(location, takesFocus),
});
let timer: ReturnType<typeof setTimeout> | undefined;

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
  if (banner.hidden) VISIT.write(undefined);
  if (!(banner.hidden ? OWN_WORK : VISIT).write(JSON.stringify(current()))) {
    showToast("The browser would not save your work. Share keeps it in a link.");
  }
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
  return !!own && ![project, ...Object.values(examples)].some((other) => haveSameFiles(own, other));
}

function open(project: Project): void {
  banner.hidden = !wouldLoseWork(project);
  menu.value = Object.keys(examples).find((name) => haveSameFiles(examples[name], project)) ?? "";
  formats.value = project.format;
  source.load(project.files);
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
menu.append(...Object.keys(examples).map((name) => new Option(name, name)));
open(await linked() ?? VISIT.readProject() ?? ownWork());

formats.onchange = () => {
  save();
  runSoon();
};
menu.onchange = async () => {
  const example = examples[menu.value];
  const visit = VISIT.readProject();
  const isEdited = visit && !Object.values(examples).some((other) => haveSameFiles(visit, other));
  if (isEdited && await ask("Drop the changes that are not saved?", "Drop") === undefined) {
    menu.value = "";
    return;
  }
  open(example);
  save();
};
element("share").onclick = share;
element("adopt").onclick = () => {
  banner.hidden = true;
  save();
};
element("return").onclick = () => {
  open(ownWork());
  save();
};
addEventListener("hashchange", async () => {
  const project = await linked();
  if (project) open(project);
});
