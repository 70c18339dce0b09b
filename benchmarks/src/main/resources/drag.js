// Run by Dragging.java: moves a control 60 times, and gives Selenium's callback the times in milliseconds.
const drawn = () =>
  new Promise((resolve) =>
    addEventListener("drawn", () => requestAnimationFrame(() => setTimeout(resolve)), { once: true }),
  );

async function find(selector) {
  while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 100));
  return document.querySelector(selector);
}

/** Under All settings, the slider of epsilon, which changes every day of the run. */
async function slider() {
  const input = await find("input[type=range][name^='parameters.epsilon']");
  return () => {
    input.stepDown();
    input.dispatchEvent(new Event("input"));
  };
}

/** Under Plans, a new measure, which goes twenty days one way and then the other. */
async function measure() {
  await find("#tolls figure");
  (await find("[data-kind='fewer contacts']")).click();
  const bar = await find("[aria-label='Move fewer contacts']");
  return (move) => bar.dispatchEvent(new KeyboardEvent("keydown", { key: move % 40 < 20 ? "ArrowRight" : "ArrowLeft" }));
}

(async () => {
  const step = await (location.hash.includes("tab=plans") ? measure() : slider());
  const times = [];
  for (let move = 0; move < 60; move++) {
    const start = performance.now();
    const painted = drawn();
    step(move);
    await painted;
    times.push(performance.now() - start);
  }
  return times;
})().then(arguments[0]);
