// Puts the engine's output on the page. The engine has escaped all that was typed, and nothing else becomes HTML.

const answerPane = byId("answer", HTMLElement);
const stagePane = byId("stage", HTMLElement);
const plotPane = byId("plot", HTMLElement);
const captionPane = byId("caption", HTMLElement);
const summaryPane = byId("summary", HTMLElement);
const errorLine = byId("error", HTMLElement);
const styleSheetsSeen = new Set();

/** @param {EngineReply} reply */
function showReply(reply) {
  errorLine.textContent = reply.error;
  problemBox.setAttribute("aria-invalid", `${reply.error !== ""}`);

  // A half-typed line is an error at most keystrokes, so the last answer stays, marked as old.
  const isStale = reply.error !== "" && reply.content === "";
  document.body.classList.toggle("stale", isStale);
  if (isStale) return;

  showOutput(reply.content);
  summaryPane.innerHTML = reply.summary ?? "";
  movePlotToStage();
  tickUsualSections(!stagePane.hidden);
}

/** @param {string} html */
function showOutput(html) {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });

  // An output carries its style sheets, and each picture again as an image. Taking those in at every move of a drag
  // would cost more than all the rest.
  for (const image of content.querySelectorAll(".sx-figure img")) image.remove();
  for (const style of content.querySelectorAll("style")) {
    style.remove();
    if (!styleSheetsSeen.has(style.textContent)) document.head.append(style);
    styleSheetsSeen.add(style.textContent);
  }
  answerPane.replaceChildren(content);

  // The scripts of the step player and the practice tableau run only as new elements.
  for (const script of answerPane.querySelectorAll("script")) {
    script.replaceWith(Object.assign(document.createElement("script"), { text: script.text }));
  }
}

/** The step player has found the plot by now, and goes on marking it in its new place. */
function movePlotToStage() {
  const first = answerPane.querySelector(".sx-illustrated, .sx-figure");
  const part = first?.matches(".sx-illustrated") ? first.lastElementChild : null;
  const figure = part ? part.querySelector(":scope > .sx-figure") : first;
  const isMainPlot = figure && !figure.closest(".sx-practice, .sx-section");
  const svg = isMainPlot ? figure.querySelector(".sx-live > svg") : null;
  stagePane.hidden = !svg;
  if (!figure || !svg) return;

  plotPane.replaceChildren(svg);
  captionPane.replaceChildren(...(figure.querySelector("figcaption")?.childNodes ?? []));
  (part ?? figure).remove();
}
