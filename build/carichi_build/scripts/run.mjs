// Runs job.json in the Pyodide of the current folder, and writes the file "output".
// A job with an "input" file yields the /output that its code wrote; any other yields a snapshot.
import { readFileSync, writeFileSync } from "node:fs";
import createPyodideModule from "./pyodide.asm.mjs";
import { loadPyodide } from "./pyodide.mjs";
import { startPython } from "./python.mjs";
import { recode } from "./snapshot.mjs";

const { code, inputs } = JSON.parse(readFileSync("job.json", "utf8"));
const read = (name) => new Uint8Array(readFileSync(name));
const indexURL = process.cwd();

async function transform() {
  const pyodide = await loadPyodide({ indexURL });
  pyodide.FS.writeFile("/input", read("input"));
  pyodide.runPython(code);
  return pyodide.FS.readFile("/output");
}

async function snapshot() {
  const wasm = read("pyodide.asm.wasm");
  // As in the browser, the standard library comes from the archives.
  writeFileSync("python_stdlib.zip", "");
  const pyodide = await startPython({
    loadPyodide,
    createPyodideModule,
    indexURL,
    archives: inputs.filter((name) => name.startsWith("archive")).map(read),
    snapshot: inputs.includes("restore") ? recode(read("restore"), wasm) : undefined,
    _makeSnapshot: true,
  });
  pyodide.runPython(code);
  wipeFreeMemory(pyodide._module);
  return recode(pyodide.makeMemorySnapshot(), wasm);
}

// Freed blocks still hold their old bytes, which would be downloaded. Each is claimed, largest
// first, until the heap has to grow.
function wipeFreeMemory(module) {
  const claimed = [];
  for (const size of [65536, 4096, 512, 128, 32, 12]) {
    for (const end = module._sbrk(0); module._sbrk(0) === end; ) {
      claimed.push(module._calloc(size, 1));
    }
  }
  for (const address of claimed) module._free(address);
}

// Node's own report would quote the failing line, and Pyodide's lines are very long.
process.on("uncaughtException", (error) => {
  console.error(error.message ?? error);
  process.exit(1);
});

writeFileSync("output", await (inputs.includes("input") ? transform() : snapshot()));
