// Run by Dragging.java: moves the slider of epsilon 60 times, and gives Selenium's callback the times in milliseconds.
const drawn = () =>
  new Promise((resolve) =>
    addEventListener("drawn", () => requestAnimationFrame(() => setTimeout(resolve)), { once: true }),
  );

(async () => {
  const find = () => document.querySelector("input[type=range][name^='parameters.epsilon']");
  while (!find()) await new Promise((resolve) => setTimeout(resolve, 100));
  const slider = find();
  const first = Number(slider.value);
  const times = [];
  for (let move = 1; move <= 60; move++) {
    const start = performance.now();
    const painted = drawn();
    slider.value = first - move * slider.step;
    slider.dispatchEvent(new Event("input"));
    await painted;
    times.push(performance.now() - start);
  }
  return times;
})().then(arguments[0]);
