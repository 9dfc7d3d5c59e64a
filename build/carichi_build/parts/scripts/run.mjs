// Runs job.json in the Pyodide of the current folder, and writes the file "output".
// A job with an "input" file yields the /output that its code wrote. Any other yields a layer of a
// snapshot, lists in "files.json" the files that went into it, and writes to "shelved" what it
// took out (see shelf.py).
import { readFileSync, writeFileSync } from "node:fs";
import { allocateZeroed, sortCollectorList, wipeFreeMemory } from "./heap.mjs";
import createPyodideModule from "./pyodide.asm.mjs";
import { loadPyodide } from "./pyodide.mjs";
import { startPython } from "./python.js";
import { makeRepeatable } from "./repeatable.mjs";
import { layerOf } from "./snapshot.js";

const SHELF = "/shelf";
const FREEZE = "import gc, shelf; shelf.close(); gc.collect(); gc.freeze(); id(gc)";
const MODULES = `
import sys
"\\n".join(each.__file__ for each in sys.modules.values() if type(each) is type(sys) and each.__dict__.get("__file__"))`;

const { code, inputs } = JSON.parse(readFileSync("job.json", "utf8"));
const read = (name) => new Uint8Array(readFileSync(name));
const readAll = (prefix) => inputs.filter((name) => name.startsWith(prefix)).map(read);
const indexURL = process.cwd();

async function transform() {
  const pyodide = await loadPyodide({ indexURL });
  pyodide.FS.writeFile("/input", read("input"));
  pyodide.runPython(code);
  return pyodide.FS.readFile("/output");
}

async function snapshot() {
  const below = { layers: readAll("layer"), wasm: read("pyodide.asm.wasm") };
  // As in the browser, the standard library comes from the archives.
  writeFileSync("python_stdlib.zip", "");
  makeRepeatable(code);
  const pyodide = await startPython({
    loadPyodide,
    createPyodideModule,
    indexURL,
    archives: readAll("archive"),
    snapshot: below.layers.length ? below : undefined,
    _makeSnapshot: true,
  });
  const module = pyodide._module;
  const opened = watchOpened(pyodide.FS);
  pyodide.FS.mkdirTree(SHELF);
  const shelves = pyodide.FS.readdir(SHELF);
  allocateZeroed(module, () => pyodide.runPython(code));
  const shelved = pyodide.FS.readdir(SHELF).find((name) => !shelves.includes(name));
  writeFileSync("shelved", pyodide.FS.readFile(`${SHELF}/${shelved}`));
  const modules = pyodide.runPython(MODULES).split("\n");
  const relative = (paths) => paths.map((path) => path.slice(1));
  writeFileSync("files.json", JSON.stringify({ modules: relative(modules), opened: relative(opened) }));
  sortCollectorList(module, pyodide.runPython(FREEZE));
  wipeFreeMemory(module);
  return layerOf(module, pyodide.makeMemorySnapshot(), below);
}

function watchOpened(fs) {
  const [open, paths] = [fs.open, []];
  fs.open = (path, ...rest) => (paths.push(String(path)), open(path, ...rest));
  return paths;
}

// Node's own report would quote the failing line, and Pyodide's lines are very long.
process.on("uncaughtException", (error) => {
  console.error(error.message ?? error);
  process.exit(1);
});

writeFileSync("output", await (inputs.includes("input") ? transform() : snapshot()));
