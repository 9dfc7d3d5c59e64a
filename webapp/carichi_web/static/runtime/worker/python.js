// Starts Pyodide on our archives. The builder runs this file too, under Node, so that a snapshot
// is restored onto the same file system that it was taken on.
import { headerOf, restore } from "./snapshot.js";

const BLOCK = 512;
const READ_ONLY_FILE = 0o100444;
// As loose files, in place of Pyodide's zip of sources.
const STANDARD_LIBRARY = "/lib/python3.14";
// Pyodide wants a list of installable packages, and refuses one that names another ABI.
const NO_PACKAGES = { info: { abi_version: "2026_0" }, packages: {} };

// `snapshot` is { layers, wasm }, or nothing for a plain start. `layers` may be a promise.
// `late` is { files, read }: see `addLateFiles`.
export function startPython({ loadPyodide, createPyodideModule, archives, late, snapshot, portableCalls, ...options }) {
  return loadPyodide({
    ...options,
    lockFileContents: NO_PACKAGES,
    packageBaseUrl: options.indexURL,
    // Column numbers for tracebacks would add a twelfth to the snapshot.
    env: { PYTHONPATH: STANDARD_LIBRARY, PYTHONNODEBUGRANGES: "1" },
    // Otherwise Python would record the path of the builder's script.
    _sysExecutable: "python",
    // Only a signal: the memory is written in place below, which saves waiting for it and a copy.
    _loadSnapshot: snapshot && new Uint8Array(),
    fsInit(fs) {
      for (const archive of archives) unpack(fs, archive);
      if (late) addLateFiles(fs, late);
    },
    async createPyodideModule(settings) {
      const module = await createPyodideModule({
        ...settings,
        onRuntimeInitialized() {
          if (portableCalls) this.HEAP32[trampolineOf(this)] = 0;
        },
      });
      if (snapshot) {
        const layers = await snapshot.layers;
        const own = module.HEAP32[trampolineOf(module)];
        restore(module, layers, snapshot.wasm);
        module.API.restoreSnapshot = module.API.restoreSnapshot.bind(module.API, headerOf(layers.at(-1)));
        module.HEAP32[trampolineOf(module)] = own;
      }
      return module;
    },
  });
}

// The word that says how Python calls C functions: through a piece of WebAssembly that needs garbage
// collection, or, if it is 0, through JavaScript. That piece is missing before Safari 18.2, and its
// like has crashed iOS 18, so the choice is the browser's and not the snapshot's.
const trampolineOf = (module) =>
  (module.__PyRuntime + module.HEAP32[module.__PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET / 4]) / 4;

// The archive is a ustar file of plain files. They stay views into it, so nothing is copied.
function unpack(fs, archive) {
  const decoder = new TextDecoder();
  const folders = new Set();
  for (let at = 0; archive[at]; ) {
    const field = (start, length) =>
      decoder.decode(archive.subarray(at + start, at + start + length)).split("\0", 1)[0];
    const path = `/${[field(345, 155), field(0, 100)].filter(Boolean).join("/")}`;
    const size = parseInt(field(124, 12), 8);
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) fs.mkdirTree(folder);
    folders.add(folder);
    at += BLOCK;
    fs.writeFile(path, archive.subarray(at, at + size), { canOwn: true });
    at += Math.ceil(size / BLOCK) * BLOCK;
  }
}

// `files` is { part: { folder: { name: [start, size] } } }, and `read(part)` gives a part's bytes.
// A file has its name and size at once, and asks for its content when it is read.
function addLateFiles(fs, { files, read }) {
  for (const [part, folders] of Object.entries(files)) {
    for (const [folder, spans] of Object.entries(folders)) {
      fs.mkdirTree(`/${folder}`);
      const { node: parent } = fs.lookupPath(`/${folder}`);
      for (const [name, [start, size]] of Object.entries(spans)) {
        const node = parent.node_ops.mknod(parent, name, READ_ONLY_FILE, 0);
        node.usedBytes = size;
        Object.defineProperty(node, "contents", { get: () => read(part).subarray(start, start + size) });
      }
    }
  }
}
