// The worker: loads the parts, starts Python, then answers the page's turns.
import { compile, scriptUrl, startInterpreter } from "./interpreter.js";
import { loadPart, storeParts } from "./parts.js";

let turn;

self.onmessage = async ({ data }) => {
  try {
    if (data.type === "start") await start(data);
    else if (data.type === "store") await storeParts().then(() => postMessage({ type: "stored" }));
    else postMessage({ type: "answer", answer: turn(data.request) });
  } catch (error) {
    postMessage({ type: "failed", kind: error.kind ?? "python", detail: error.message ?? `${error}` });
  }
};

async function start({ parts, useSnapshot }) {
  const load = loaderWithProgress(parts);
  const loadAll = (suffix) => Promise.all(["library", "app"].map((name) => load(name + suffix)));
  // The page has work to do on BokehJS, and the engine on the WebAssembly, so they come first.
  const bokeh = load("bokeh").then((code) => postMessage({ type: "bokeh", url: scriptUrl(code) }));
  const loadingWasm = load("wasm");
  const [module, emscripten, wasm, archives, layers] = await Promise.all([
    loadingWasm.then(compile),
    load("emscripten").then((code) => import(scriptUrl(code))),
    loadingWasm,
    loadAll(""),
    useSnapshot && loadAll("-memory").catch(withoutSnapshot),
    useSnapshot || loadAll("-plain"),
    bokeh,
  ]);

  postMessage({ type: "loaded" });
  const interpreter = { module, emscripten, archives };
  const restored =
    layers && (await open({ ...interpreter, snapshot: { layers, wasm } }).catch(withoutSnapshot));
  const session =
    restored || (await open({ ...interpreter, archives: [...archives, ...(await loadAll("-plain"))] }));
  turn = (request) => session.turn(request);
  postMessage({
    type: "started",
    start: restored ? "snapshot" : "plain",
    firstDocument: session.first_document,
  });
}

async function open(interpreter) {
  const pyodide = await startInterpreter(interpreter);
  return pyodide.pyimport("carichi_web.runtime.start").open_session();
}

function withoutSnapshot(error) {
  console.warn(`Starting without the snapshot: ${error.message}`);
}

// Loads each part once, and reports how much has arrived of those asked for.
function loaderWithProgress(parts) {
  const loading = {};
  const arrived = {};
  let reported = 0;
  const sum = (size) => Object.keys(loading).reduce((total, name) => total + size(name), 0);
  return (name) =>
    (loading[name] ??= loadPart(parts[name], (bytes) => {
      arrived[name] = bytes;
      const percent = Math.floor((100 * sum((each) => arrived[each] ?? 0)) / sum((each) => parts[each].size));
      if (percent > reported) postMessage({ type: "progress", fraction: percent / 100 });
      reported = percent;
    }));
}
