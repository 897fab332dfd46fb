import type { Colouring, FromPage, ToPage } from "../src/messages";
import { light, memberNear } from "./members";
import { Viewport } from "./viewport";

const host = acquireVsCodeApi();

function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}`);
  return found;
}

function send(message: FromPage): void {
  host.postMessage(message);
}

const sheet = element("sheet", HTMLElement);
const notice = element("notice", HTMLElement);
const sectionList = element("section", HTMLSelectElement);
const colouringList = element("colouring", HTMLSelectElement);

const viewport = new Viewport(sheet, (x, y) => {
  const member = memberNear(x, y);
  if (member !== undefined) send({ kind: "reveal", member });
});

let shown: Extract<ToPage, { kind: "drawing" }> | undefined;

/** Leaves alone what has not changed, so that an open list or tooltip stays open. */
function showDrawing(drawing: NonNullable<typeof shown>): void {
  if (drawing.sections.join("\n") !== shown?.sections.join("\n")) {
    sectionList.replaceChildren(...drawing.sections.map((name) => new Option(name, name)));
  }
  sectionList.value = drawing.section;
  colouringList.value = drawing.colouring;
  if (drawing.svg !== shown?.svg) {
    sheet.replaceChildren(new DOMParser().parseFromString(drawing.svg, "image/svg+xml").documentElement);
  }
  if (drawing.section !== shown?.section) viewport.fit();
  shown = drawing;
}

window.addEventListener("message", ({ data: message }: MessageEvent<ToPage>) => {
  if (message.kind === "light") {
    light(sheet, message.members);
    return;
  }
  if (message.kind === "drawing") showDrawing(message);
  else notice.textContent = message.text;
  sheet.hidden = message.kind !== "drawing";
  notice.hidden = !sheet.hidden;
});

sectionList.addEventListener("change", () => {
  send({ kind: "section", section: sectionList.value });
});
colouringList.addEventListener("change", () => {
  send({ kind: "colouring", colouring: colouringList.value as Colouring });
});
element("fit", HTMLButtonElement).addEventListener("click", () => {
  viewport.fit();
});

send({ kind: "ready" });
