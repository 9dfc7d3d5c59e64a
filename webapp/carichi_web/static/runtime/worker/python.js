// Starts Pyodide on our archives. The builder runs this file too, under Node, so that a snapshot
// is restored onto the same file system that it was taken on.

const BLOCK = 512;
// As loose files, in place of Pyodide's zip of sources.
const STANDARD_LIBRARY = "/lib/python3.14";
// Pyodide wants a list of installable packages, and refuses one that names another ABI.
const NO_PACKAGES = { info: { abi_version: "2026_0" }, packages: {} };

export function startPython({ loadPyodide, createPyodideModule, archives, snapshot, ...options }) {
  return loadPyodide({
    ...options,
    lockFileContents: NO_PACKAGES,
    packageBaseUrl: options.indexURL,
    // Column numbers for tracebacks would add a twelfth to the snapshot.
    env: { PYTHONPATH: STANDARD_LIBRARY, PYTHONNODEBUGRANGES: "1" },
    // Otherwise Python would record the path of the builder's script.
    _sysExecutable: "python",
    _loadSnapshot: snapshot,
    fsInit: (fs) => archives.forEach((archive) => unpack(fs, archive)),
    async createPyodideModule(settings) {
      const module = await createPyodideModule(settings);
      // This build ignores the initial memory size that Pyodide asks for.
      if (snapshot?.length > module.HEAP8.length) module.growMemory(snapshot.length);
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
