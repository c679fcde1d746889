// The step player: shows one tableau at a time, and marks its point on the plot.
startEach(".sx-player", root => {
  const steps = [...root.querySelectorAll(".sx-step")];
  if (steps.length < 2) return;
  const plot = root.querySelector("svg[data-stops]");
  const stops = plotData(plot, "stops");
  const bar = makeBar("Step player");
  let now = 0, isAll = true;

  // From all steps, either button first shows the current one alone.
  const back = addButton(bar, "‹ Back", () => show(isAll ? now : now - 1));
  const slider = bar.appendChild(Object.assign(document.createElement("input"), { type: "range", max: `${steps.length - 1}`, oninput: () => show(+slider.value) }));
  const forward = addButton(bar, "Forward ›", () => show(isAll ? now : now + 1));
  const all = addButton(bar, "All steps", () => show(now, !isAll));
  const status = bar.appendChild(document.createElement("span"));
  slider.setAttribute("aria-label", "Step");
  status.setAttribute("role", "status");
  (steps[0].closest(".sx-fold") ?? steps[0]).before(bar);
  bar.onkeydown = event => {
    if (event.target !== slider && /^Arrow(Left|Right)/.test(event.key)) (event.key == "ArrowLeft" ? back : forward).click();
  };

  /** @param {number} position */
  function show(position, everything = false) {
    now = Math.max(0, Math.min(position, steps.length - 1));
    isAll = everything;
    const index = steps[now].getAttribute("data-index");
    const text = `Step ${Number(index) + 1} of ${root.dataset.steps}`;
    root.classList.toggle("sx-one", !isAll);
    steps.forEach((step, k) => step.classList.toggle("sx-now", k == now));
    for (const fold of root.querySelectorAll(".sx-bar ~ .sx-fold")) fold.toggleAttribute("open", !isAll);
    slider.value = `${now}`;
    slider.setAttribute("aria-valuetext", text);
    status.textContent = isAll ? "" : text;
    all.setAttribute("aria-pressed", `${isAll}`);
    back.setAttribute("aria-disabled", `${!isAll && now == 0}`);
    forward.setAttribute("aria-disabled", `${!isAll && now == steps.length - 1}`);
    markPlot(plot, stops.find(stop => !isAll && stop[0] == index)?.slice(1).map(Number));
  }

  show(0, !root.dataset.one);
});
