// Unpacks an xz file as it arrives, and checks it.
import encoded from "../../vendor/xz.js";

// Words of the decoder's context.
const [BUFFER_SIZE, INPUT, INPUT_USED, INPUT_SIZE, OUTPUT, OUTPUT_SIZE] = [0, 1, 2, 3, 4, 5];
const [MORE, FINISHED] = [0, 1];

const decoder = WebAssembly.compile(Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0)));

// `write` takes the file piece by piece and `end` returns its content. Both throw if it is damaged.
export async function unpacker({ size, crc, rawSize }) {
  const { exports: xz } = await WebAssembly.instantiate(await decoder);
  const context = xz.create_context();
  // Its memory grows once the decoder has read the size of the dictionary.
  const state = () => new Uint32Array(xz.memory.buffer, context, 6);
  const buffer = (field, length) => new Uint8Array(xz.memory.buffer, state()[field], length);
  const capacity = state()[BUFFER_SIZE];
  const content = new Uint8Array(rawSize);
  let [read, written, checksum, status] = [0, 0, 0, MORE];

  function decode(input) {
    buffer(INPUT, input.length).set(input);
    xz.supply_input(context, input.length);
    while (status === MORE && state()[INPUT_USED] < state()[INPUT_SIZE]) {
      status = xz.get_next_output(context);
      const output = buffer(OUTPUT, state()[OUTPUT_SIZE]);
      content.set(output, written);
      written += output.length;
      state()[OUTPUT_SIZE] = 0;
    }
    if (status > FINISHED) throw new Error(`xz error ${status}`);
  }

  return {
    write(chunk) {
      read += chunk.length;
      checksum = crc32(chunk, checksum);
      for (let at = 0; at < chunk.length; at += capacity) decode(chunk.subarray(at, at + capacity));
    },
    end() {
      if (read !== size) throw new Error(`${read} bytes, not ${size}`);
      if (checksum !== crc || written !== rawSize) throw new Error("wrong checksum");
      return content;
    },
  };
}

// The browser's own digests need HTTPS.
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, entry) => {
  for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
  return entry;
});

function crc32(bytes, before) {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
