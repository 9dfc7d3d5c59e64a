// The worker: loads the parts, starts Python, then answers the page's turns.
import { compile, scriptUrl, startInterpreter } from "./interpreter.js";
import { loadPart, storeParts } from "./parts.js";
import { recode } from "./snapshot.js";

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
  if (!useSnapshot) delete parts.snapshot;
  const load = loaderWithProgress(parts);
  const wasm = load("wasm");
  const needed = Promise.all([
    wasm.then(compile),
    load("emscripten").then((code) => import(scriptUrl(code))),
    load("library"),
    load("app"),
    load("bokeh").then((code) => postMessage({ type: "bokeh", url: scriptUrl(code) })),
  ]);
  const loadSnapshot = async () => recode(await load("snapshot"), await wasm);
  const loadingSnapshot = useSnapshot ? loadSnapshot().catch(withoutSnapshot) : undefined;
  const [module, emscripten, library, app] = await needed;
  const snapshot = await loadingSnapshot;

  postMessage({ type: "loaded" });
  const interpreter = { module, emscripten, archives: [library, app] };
  const restored = snapshot && (await open({ ...interpreter, snapshot }).catch(withoutSnapshot));
  const session = restored ?? (await open(interpreter));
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

function loaderWithProgress(parts) {
  const total = Object.values(parts).reduce((sum, part) => sum + part.size, 0);
  const arrived = {};
  let reported = 0;
  return (name) =>
    loadPart(parts[name], (fraction) => {
      arrived[name] = fraction * parts[name].size;
      const bytes = Object.values(arrived).reduce((sum, size) => sum + size);
      const percent = Math.floor((100 * bytes) / total);
      if (percent > reported) postMessage({ type: "progress", fraction: percent / 100 });
      reported = percent;
    });
}
