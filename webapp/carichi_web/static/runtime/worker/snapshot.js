// Recodes a snapshot so that gzip makes it smaller. Recoding twice gives the original back, so the
// builder and the worker call the same function.

const DATA_SECTION = 11;
// Pointers to within this many bytes of themselves are stored as distances, which repeat.
const NEAR = 4096;
// Any range of values that memory seldom holds.
const DISTANCES = 0xa5000000 | 0;

// Works in place. `wasm` is the interpreter's WebAssembly file.
export function recode(snapshot, wasm) {
  const [, headerSize] = new Uint32Array(snapshot.buffer, snapshot.byteOffset, 2);
  const memory = snapshot.subarray(headerSize);
  const staticEnd = cancelStaticData(memory, wasm);
  swapNearPointers(memory, staticEnd);
  return snapshot;
}

// Memory begins with the constants of the WebAssembly file, mostly unchanged: XOR leaves zeros.
// Returns the address at which they end.
function cancelStaticData(memory, wasm) {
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

function swapNearPointers(memory, start) {
  const words = new Int32Array(memory.buffer, memory.byteOffset, memory.length / 4);
  for (let index = Math.ceil(start / 4); index < words.length; index++) {
    const lowest = index * 4 - NEAR;
    const asPointer = (words[index] - lowest) >>> 0;
    const asDistance = (words[index] - DISTANCES) >>> 0;
    if (asPointer < 2 * NEAR) words[index] = DISTANCES + asPointer;
    else if (asDistance < 2 * NEAR) words[index] = lowest + asDistance;
  }
}
