// Keeps each Bokeh figure in the <div data-plot> of its name. A view is built when its place first
// appears, and kept for when the place comes back.

const views = new Map();
let latest = Promise.resolve();

// `figures` holds BokehJS models by name. Building a view is asynchronous, so calls take turns.
export function mountPlots(figures) {
  const mount = () => mountAll(figures instanceof Map ? figures : new Map(Object.entries(figures)));
  latest = latest.then(mount, mount);
  return latest;
}

const placeOf = (name) => document.querySelector(`[data-plot="${CSS.escape(name)}"]`);

async function mountAll(figures) {
  for (const [name, figure] of figures) {
    if (!placeOf(name)) continue;
    if (views.get(name)?.model !== figure) await build(name, figure);
    const [view, place] = [views.get(name), placeOf(name)];
    if (view && place && view.el.parentNode !== place) place.replaceChildren(view.el);
  }
}

async function build(name, figure) {
  views.get(name)?.remove();
  views.delete(name);
  // The numbers are painted first: a figure takes many frames to build.
  await new Promise((resolve) => setTimeout(resolve));
  const view = await Bokeh.require("core/build_views").build_view(figure, { parent: null });
  const place = placeOf(name);
  if (!place) return view.remove();
  place.replaceChildren();
  view.build(place);
  views.set(name, view);
  Bokeh.index.add(view);
}
