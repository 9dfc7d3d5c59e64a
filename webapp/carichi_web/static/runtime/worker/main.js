// The worker: loads the parts, starts Python, then answers the page's turns.
import { compile, importScript, scriptUrl, startInterpreter } from "./interpreter.js";
import { lateParts, whenFree } from "./late.js";
import { loadPart, storeParts } from "./parts.js";

const PLAIN_ARCHIVES = ["library", "app", "library-plain", "app-plain"];
const LAYERS = ["library-memory", "places-memory", "app-memory"];

let turn, late;

self.onmessage = ({ data }) => whenFree(() => handle(data));

async function handle(data) {
  try {
    if (data.type === "start") await start(data);
    else if (data.type === "store") await store();
    else turn(data.request);
  } catch (error) {
    // What has arrived whole need not be downloaded again.
    if (error.kind === "download") await storeParts();
    postMessage({ type: "failed", kind: error.kind ?? "python", detail: error.message ?? `${error}` });
  }
}

async function start({ parts, useSnapshot }) {
  const lock = holdLockForLife();
  const session = await startSession(parts, useSnapshot);
  turn = (request) => {
    // As bytes, since Pyodide would copy a text letter by letter.
    const bytes = session.python.turn(request);
    const answer = bytes.toJs();
    bytes.destroy();
    postMessage({ type: "answer", answer }, [answer.buffer]);
    session.python.rest();
  };
  postMessage({
    type: "started",
    start: session.start,
    firstDocument: session.python.first_document,
    lock: await lock,
  });
}

// What has arrived is stored at once, since the late parts may never come.
async function store() {
  await Promise.all([storeParts(), late?.fetchAll()]);
  await storeParts();
  postMessage({ type: "stored" });
}

// The interpreter is set up while the snapshot, which is larger, is still on its way.
async function startSession(parts, useSnapshot) {
  const load = loaderWithProgress(parts);
  const loadAll = (names) => Promise.all(names.map(load));
  // Copies, which let go of the decoders' memory: the file system keeps these for good.
  const loadArchives = async (names) => (await loadAll(names)).map((archive) => archive.slice());
  const loading = Promise.all([
    load("wasm").then(async (wasm) => ({ wasm, module: await compile(wasm) })),
    load("emscripten").then(importScript),
    useSnapshot && load("late-files").then((list) => JSON.parse(new TextDecoder().decode(list))),
    load("bokeh").then((code) => postMessage({ type: "bokeh", url: scriptUrl(code) })),
  ]);
  const wanted = Object.entries(parts).filter(([, { isLate }]) => isLate && useSnapshot);
  const onDevice = lateParts(Object.fromEntries(wanted));
  const rest = useSnapshot ? loadAll(LAYERS) : loadArchives(PLAIN_ARCHIVES);
  Promise.all([loading, rest]).then(() => postMessage({ type: "loaded" }), () => {});
  const [{ wasm, module }, emscripten, files] = await loading;

  if (useSnapshot) {
    const snapshot = { wasm, layers: rest };
    late = await onDevice;
    const interpreter = { module, emscripten, archives: [], late: { files, read: late.read }, snapshot };
    try {
      return { start: "snapshot", python: await open(interpreter) };
    } catch (error) {
      late = undefined;
      console.warn(`Starting without the snapshot: ${error.message}`);
    } finally {
      // Pyodide keeps its settings for good, and they lead here.
      snapshot.wasm = snapshot.layers = undefined;
    }
  }
  const archives = await (useSnapshot ? loadArchives(PLAIN_ARCHIVES) : rest);
  return { start: "plain", python: await open({ module, emscripten, archives }) };
}

// Resolves to the lock's name, if the browser gives one. The page waits for it to be freed.
function holdLockForLife() {
  return new Promise((resolve) => {
    const name = `carichi worker ${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve());
  }).catch(() => undefined);
}

async function open(interpreter) {
  const pyodide = await startInterpreter(interpreter);
  // For the benchmark.
  self.pythonMemory = () => pyodide._module.HEAPU8.length;
  return pyodide.pyimport("carichi_web.runtime.start").open_session();
}

// Reports how much has arrived of the parts asked for so far.
function loaderWithProgress(parts) {
  let [wanted, arrived, reported] = [0, 0, 0];
  return (name) => {
    let counted = 0;
    wanted += parts[name].size;
    return loadPart(parts[name], (bytes) => {
      arrived += bytes - counted;
      counted = bytes;
      const percent = Math.floor((100 * arrived) / wanted);
      if (percent !== reported) postMessage({ type: "progress", fraction: percent / 100 });
      reported = percent;
    });
  };
}
