// Takes out of Python's memory the noise that would otherwise be downloaded with the snapshot.

const ALLOCATOR_DOMAINS = [1, 2];
const SMALLEST_REUSED = 2048;

// Padding and unused fields would keep the bytes of whatever was there before. Python calls
// malloc(context, size), so with a context of 1 calloc can stand in for it.
export function allocateZeroed(module, work) {
  const [usual, zeroing] = [module._malloc(20), module._malloc(20)];
  module._PyMem_GetAllocator(ALLOCATOR_DOMAINS[0], usual);
  module.HEAPU8.copyWithin(zeroing, usual, usual + 20);
  module.HEAPU32.set([1, module.addFunction(module._calloc, "iii")], zeroing / 4);
  for (const domain of ALLOCATOR_DOMAINS) module._PyMem_SetAllocator(domain, zeroing);
  work();
  for (const domain of ALLOCATOR_DOMAINS) module._PyMem_SetAllocator(domain, usual);
  for (const address of [usual, zeroing]) module._free(address);
}

// The two words before each frozen object link it into a ring, whose order does not matter. In the
// order of their addresses, the links are short. Their lowest two bits are flags.
export function sortCollectorList(module, frozenObject) {
  const words = module.HEAPU32;
  const ring = [frozenObject - 8];
  for (let next; (next = words[ring.at(-1) / 4] & ~3) !== ring[0]; ) ring.push(next);
  const sorted = Uint32Array.from(ring).sort();
  sorted.forEach((node, index) => {
    words[node / 4] = (words[node / 4] & 3) | sorted[(index + 1) % sorted.length];
    words[node / 4 + 1] = (words[node / 4 + 1] & 3) | sorted.at(index - 1);
  });
}

// Freed blocks still hold their old bytes. Each is claimed, largest first, until the heap has to
// grow. Small gaps stay claimed: the links between them, and the next layer's objects strewn among
// them, would compress badly.
export function wipeFreeMemory(module) {
  const claimed = [];
  for (const size of [65536, 4096, 512, 128, 32, 12]) {
    for (const end = module._sbrk(0); module._sbrk(0) === end; ) {
      claimed.push(module._calloc(size, 1));
    }
  }
  // The word before a block is its size, with flags in the lowest three bits.
  const endOf = (address) => address + (module.HEAPU32[address / 4 - 1] & ~7);
  const gaps = [];
  for (const address of Uint32Array.from(claimed).sort()) {
    if (gaps.length && endOf(gaps.at(-1).at(-1)) === address) gaps.at(-1).push(address);
    else gaps.push([address]);
  }
  for (const blocks of gaps) {
    if (endOf(blocks.at(-1)) - blocks[0] < SMALLEST_REUSED) {
      // The allocator reads the size of a gap's first block only, when it frees the one before.
      module.HEAPU8.fill(0, blocks[0], endOf(blocks.at(-1)) - 4);
    } else {
      // As one block, which leaves no sizes and links behind.
      const [start, end] = [blocks[0], endOf(blocks.at(-1))];
      module.HEAPU32[start / 4 - 1] = (end - start) | (module.HEAPU32[start / 4 - 1] & 7);
      module.HEAPU8.fill(0, start, end - 4);
      module._free(start);
    }
  }
}
