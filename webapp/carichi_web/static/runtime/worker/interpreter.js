// Gives Pyodide, which expects to fetch its own files, the ones that we have already loaded.
import { loadPyodide } from "../../vendor/pyodide.js";
import { Failure } from "../failure.js";
import { startPython } from "./python.js";

const INDEX = new URL("preloaded/", import.meta.url).href;
// Safari, and every browser on an iPad or an iPhone.
const IS_WEBKIT = /AppleWebKit/.test(navigator.userAgent) && !/Chrome\//.test(navigator.userAgent);

// Pyodide fetches the standard library, which is in our archives, and its WebAssembly.
const serverFetch = self.fetch;
self.fetch = (resource, options) =>
  String(resource).startsWith(INDEX)
    ? Promise.resolve(new Response(""))
    : serverFetch(resource, options);

export const scriptUrl = (code) =>
  URL.createObjectURL(new Blob([code], { type: "text/javascript" }));

// The parts are intact, so it is the browser that cannot read them.
function unsupported(error) {
  throw new Failure("unsupported", error.message);
}

export const importScript = (code) => import(scriptUrl(code)).catch(unsupported);
export const compile = (wasm) => WebAssembly.compile(wasm).catch(unsupported);

export function startInterpreter({ module, emscripten, archives, late, snapshot }) {
  return new Promise((resolve, reject) => {
    // Pyodide would only log a failure here, and wait for ever.
    WebAssembly.instantiateStreaming = (_, imports) =>
      WebAssembly.instantiate(module, imports).then(
        (instance) => ({ instance, module }),
        (error) => reject(new Failure("unsupported", error.message)),
      );
    startPython({
      loadPyodide,
      createPyodideModule: emscripten.default,
      indexURL: INDEX,
      archives,
      late,
      snapshot,
      portableCalls: IS_WEBKIT,
      stderr: console.error,
    }).then(resolve, reject);
  });
}
