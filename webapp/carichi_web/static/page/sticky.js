// The results follow the scroll. If they are taller than the window, it is their foot that stays.
import { onRendered } from "../runtime/surface.js";

const observer = new ResizeObserver(([{ target }]) => {
  document.getElementById("main").style.setProperty("--results-height", `${target.offsetHeight}px`);
});

export function followResults() {
  observer.disconnect();
  const results = document.querySelector(".column.results");
  if (results) observer.observe(results);
}

onRendered(followResults);
