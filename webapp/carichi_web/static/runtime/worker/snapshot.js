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
// Any range of values that memory seldom holds.
const DISTANCES = 0xa5000000 | 0;

const wordsOf = (bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

export const headerOf = (layer) => layer.slice(8, 8 + 4 * wordsOf(layer)[1]);

// Writes the memory of a new Emscripten `module`.
export function restore(module, layers, wasm) {
  const size = 4 * wordsOf(layers.at(-1))[0];
  module.HEAPU8.fill(0, 0, module._sbrk(0));
  if (size > module.HEAPU8.length) module.growMemory(size);
  const memory = module.HEAPU8.subarray(0, size);
  layers.forEach((layer, index) => xorLayer(memory, layer, index === 0));
  swapNearPointers(memory, xorStaticData(memory, wasm));
}

// The layer that turns `layers` into Pyodide's `snapshot`, which it overwrites.
export function layerOf(snapshot, { layers, wasm }) {
  const headerSize = wordsOf(snapshot)[1];
  const memory = snapshot.subarray(headerSize);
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

// Onto `zeros` it is a copy, which is quicker.
function xorLayer(memory, layer, zeros = false) {
  const [target, words] = [wordsOf(memory), wordsOf(layer)];
  for (let at = 2 + words[1], address = 0; at < words.length; ) {
    address += words[at];
    const end = at + 2 + words[at + 1];
    if (zeros) target.set(words.subarray(at + 2, end), address);
    else for (let from = at + 2, to = address; from < end; from++) target[to++] ^= words[from];
    address += words[at + 1];
    at = end;
  }
}

// Memory begins with the constants of the WebAssembly file, mostly unchanged: XOR leaves zeros.
// Returns the address at which they end.
function xorStaticData(memory, wasm) {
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
    let address = leb128();
    at += 1;
    for (let size = leb128(); size > 0; size--) memory[address++] ^= wasm[at++];
    end = Math.max(end, address);
  }
  return end;
}

// Doing it twice gives the original back.
function swapNearPointers(memory, start) {
  const words = wordsOf(memory);
  for (let index = Math.ceil(start / 4); index < words.length; index++) {
    const lowest = index * 4 - NEAR;
    const asPointer = (words[index] - lowest) >>> 0;
    const asDistance = (words[index] - DISTANCES) >>> 0;
    if (asPointer < 2 * NEAR) words[index] = DISTANCES + asPointer;
    else if (asDistance < 2 * NEAR) words[index] = lowest + asDistance;
  }
}
