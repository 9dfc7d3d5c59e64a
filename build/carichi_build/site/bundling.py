"""Joins the scripts into a few files. On a return, each request goes through the service worker."""

import json

from carichi_build.archives import Files, read_npm
from carichi_build.cache import cached, fingerprint
from carichi_build.downloads import download
from carichi_build.parts.node import run_node
from carichi_build.pins import ROLLUP

START_SCRIPTS = ("page/main.js", "runtime/link.js", "runtime/offline.js", "runtime/watchdog.js")
"""What boot.js loads."""

# Each file keeps its path, and takes in what it imports. Those of one group share their modules.
_GROUPS = (
    ("runtime/boot.js",),
    ("runtime/worker/main.js",),
    (*START_SCRIPTS, "vendor/client-zip.js", "vendor/unzipit.js"),
)
_BUNDLE = b"""
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { rollup } from "./rollup.mjs";

const { groups, modules } = JSON.parse(readFileSync("input", "utf8"));
const resolveId = (name, importer = "") => {
  const path = posix.join(posix.dirname(importer), name);
  // Pyodide names modules of Node, which a browser never asks for.
  return path in modules || name.startsWith(".") ? path : false;
};
const files = {};
for (const paths of groups) {
  const bundle = await rollup({
    input: Object.fromEntries(paths.map((path) => [path, path])),
    plugins: [{ resolveId, load: (path) => modules[path] }],
    preserveEntrySignatures: "allow-extension",
    treeshake: false,
    onwarn() {},
  });
  const { output } = await bundle.generate({ entryFileNames: "[name]" });
  for (const { fileName, code } of output) files[fileName] = code;
}
writeFileSync("output", JSON.stringify(files));
"""


def bundled(static: Files) -> Files:
    """The same files, with the bundles in place of the modules."""
    modules = {name: code.decode() for name, code in static.items() if name.endswith(".js")}
    job = json.dumps({"groups": _GROUPS, "modules": modules}).encode()

    def bundle() -> bytes:
        rollup = read_npm(download(ROLLUP))["dist/es/rollup.browser.js"]
        contents = {"run.mjs": _BUNDLE, "rollup.mjs": rollup, "input": job}
        return run_node(contents, ("output",))["output"]

    made = cached("scripts", fingerprint(job, _BUNDLE, ROLLUP.sha256), bundle).read_bytes()
    others = {name: content for name, content in static.items() if name not in modules}
    return others | {name: code.encode() for name, code in json.loads(made).items()}
