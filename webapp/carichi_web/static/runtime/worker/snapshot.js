// A snapshot of Python's memory, as layers: each holds how memory differs from what is below it.
// Below the first are the constants of the WebAssembly file. The builder runs this file too.
//
// A layer is made of 32-bit words: the lengths of the memory and of Pyodide's header, that header,
// then runs of (words to skip, count, that many words to XOR).

const DATA_SECTION = 11;
// Fewer unchanged words than this do not end a run.
const GAP = 32;
// Pointers to within this many bytes of themselves are stored as distances, which repeat.
const NEAR = 4096;
const BLOCK = 4096;
const FAR = -2 * NEAR;
// Any range of values that memory seldom holds.
const DISTANCES = 0xa5000000 | 0;
// In place of a string's hash, which would not compress. Any value that memory does not hold.
const HASH = 0xa6f1e2d3 | 0;
// In words from a string's hash: its type, its length, its flags, and its letters if the flags are these.
const [TYPE, LENGTH, FLAGS, LETTERS] = [-2, -1, 1, 2];
const COMPACT_ASCII = 0x60;

const wordsOf = (bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const headerOf = (layer) => layer.slice(8, 8 + 4 * wordsOf(layer)[1]);

// Writes the memory of a new Emscripten `module`.
export function restore(module, layers, wasm) {
  const size = 4 * wordsOf(layers.at(-1))[0];
  module.HEAPU8.fill(0, 0, module._sbrk(0));
  if (size > module.HEAPU8.length) module.growMemory(size);
  const memory = module.HEAPU8.subarray(0, size);
  const used = layers.reduce((end, layer) => xorLayer(memory, layer, end), 0);
  swapNearPointers(memory.subarray(0, 4 * used), xorStaticData(memory, wasm));
  const words = wordsOf(memory).subarray(0, used);
  for (let at = 0; (at = words.indexOf(HASH, at + 1)) > 0; ) words[at] = hashAt(module, words, at);
}

const hashAt = (module, words, at) => module._Py_HashBuffer(4 * (at + LETTERS), words[at + LENGTH]);

function markHashes(module, words) {
  if (words.includes(HASH)) throw new Error("Python's memory holds the mark for a hash");
  const type = module._PyUnicode_Type;
  for (let at = -TYPE; at < words.length - LETTERS; at++) {
    const isString = words[at + TYPE] === type && (words[at + FLAGS] & COMPACT_ASCII) === COMPACT_ASCII;
    const fits = isString && words[at + LENGTH] >>> 2 < words.length - at - LETTERS;
    if (fits && words[at] === hashAt(module, words, at)) words[at] = HASH;
  }
}

// The layer that turns `layers` into Pyodide's `snapshot` of `module`, which it overwrites.
export function layerOf(module, snapshot, { layers, wasm }) {
  const headerSize = wordsOf(snapshot)[1];
  const memory = snapshot.subarray(headerSize);
  markHashes(module, wordsOf(memory));
  swapNearPointers(memory, xorStaticData(memory, wasm));
  for (const layer of layers) xorLayer(memory, layer);

  const words = wordsOf(memory);
  const layer = new Int32Array(snapshot.length / 4 + 4);
  layer.set([words.length, headerSize / 4]);
  layer.set(wordsOf(snapshot.subarray(0, headerSize)), 2);
  let length = 2 + headerSize / 4;
  for (let start = 0, written = 0; start < words.length; start++) {
    if (!words[start]) continue;
    let end = start + 1;
    for (let at = end; at < end + GAP; at++) if (words[at]) end = at + 1;
    layer.set([start - written, end - start], length);
    layer.set(words.subarray(start, end), length + 2);
    length += 2 + end - start;
    start = written = end;
  }
  return new Uint8Array(layer.buffer, 0, 4 * length);
}

// From the word `zeros` on, memory is empty, and a copy is quicker. Returns where it now is so.
function xorLayer(memory, layer, zeros = Infinity) {
  const [target, words] = [wordsOf(memory), wordsOf(layer)];
  let address = 0;
  for (let at = 2 + words[1]; at < words.length; ) {
    address += words[at];
    const end = at + 2 + words[at + 1];
    if (address >= zeros) target.set(words.subarray(at + 2, end), address);
    else xorRun(target, address, words, at + 2, end);
    address += words[at + 1];
    at = end;
  }
  return Math.max(zeros, address);
}

function xorRun(target, to, words, from, end) {
  while (from < end) target[to++] ^= words[from++];
}

// Memory begins with the constants of the WebAssembly file, mostly unchanged: XOR leaves zeros.
// Returns the address at which they end.
function xorStaticData(memory, wasm) {
  const [target, source] = [viewOf(memory), viewOf(wasm)];
  let at = 8;
  const leb128 = () => {
    let value = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      value |= (wasm[at] & 0x7f) << shift;
      more = wasm[at++] > 0x7f;
    }
    return value;
  };
  while (wasm[at++] !== DATA_SECTION) {
    const size = leb128();
    at += size;
    if (at >= wasm.length) return 0;
  }
  leb128();
  let end = 0;
  for (let segments = leb128(); segments > 0; segments--) {
    // Each segment is: flags, i32.const, address, end, size, bytes.
    at += 2;
    const address = leb128();
    at += 1;
    const size = leb128();
    xorBytes(target, address, source, at, at + size);
    at += size;
    end = Math.max(end, address + size);
  }
  return end;
}

// Through views, since neither is aligned.
function xorBytes(target, to, source, from, end) {
  for (; from + 4 <= end; to += 4, from += 4) {
    target.setInt32(to, target.getInt32(to, true) ^ source.getInt32(from, true), true);
  }
  for (; from < end; to++, from++) target.setUint8(to, target.getUint8(to) ^ source.getUint8(from));
}

// Doing it twice gives the original back. In short calls, which a browser optimises sooner.
function swapNearPointers(memory, start) {
  const words = wordsOf(memory);
  for (let index = Math.ceil(start / 4); index < words.length; index += BLOCK) {
    swapBlock(words, index, Math.min(index + BLOCK, words.length));
  }
}

function swapBlock(words, start, end) {
  for (let index = start, lowest = start * 4 - NEAR; index < end; index++, lowest += 4) {
    const word = words[index];
    if (((word - lowest) & FAR) === 0) words[index] = (word - lowest + DISTANCES) | 0;
    else if ((word & FAR) === DISTANCES) words[index] = (word - DISTANCES + lowest) | 0;
  }
}
