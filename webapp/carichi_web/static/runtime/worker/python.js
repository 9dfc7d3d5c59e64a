// Starts Pyodide on our archives. The builder runs this file too, under Node, so that a snapshot
// is restored onto the same file system that it was taken on.
import { headerOf, restore } from "./snapshot.js";

const BLOCK = 512;
// As loose files, in place of Pyodide's zip of sources.
const STANDARD_LIBRARY = "/lib/python3.14";
// Pyodide wants a list of installable packages, and refuses one that names another ABI.
const NO_PACKAGES = { info: { abi_version: "2026_0" }, packages: {} };

// `snapshot` is { layers, wasm }, or nothing for a plain start.
export function startPython({ loadPyodide, createPyodideModule, archives, snapshot, ...options }) {
  return loadPyodide({
    ...options,
    lockFileContents: NO_PACKAGES,
    packageBaseUrl: options.indexURL,
    // Column numbers for tracebacks would add a twelfth to the snapshot.
    env: { PYTHONPATH: STANDARD_LIBRARY, PYTHONNODEBUGRANGES: "1", ...options.env },
    // Otherwise Python would record the path of the builder's script.
    _sysExecutable: "python",
    // Pyodide gets the header alone: the memory is written in place, which saves a copy of it.
    _loadSnapshot: snapshot && headerOf(snapshot.layers.at(-1)),
    fsInit: (fs) => archives.forEach((archive) => unpack(fs, archive)),
    async createPyodideModule(settings) {
      const module = await createPyodideModule(settings);
      if (snapshot) restore(module, snapshot);
      return module;
    },
  });
}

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
