// Unpacks a Zstandard file, and checks it. The browser's own digests would need HTTPS.
import encoded from "../../vendor/zstd.js";
import { Failure } from "../failure.js";

const IMPORTS = { env: { emscripten_notify_memory_growth() {} } };

const decoder = WebAssembly.compile(Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0)));

// Resolves to `unpack(part, chunks)`, where `chunks` make up the file.
export const unpacker = decoder.then((module) => (part, chunks) => unpack(module, part, chunks));

// To save a copy, the result is a view into the memory of a decoder of its own.
function unpack(module, { size, rawSize }, chunks) {
  const received = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (received !== size) throw new Failure("damaged", `${received} bytes, not ${size}`);
  const { exports: zstd } = new WebAssembly.Instance(module, IMPORTS);
  const [output, input] = [zstd.malloc(rawSize), zstd.malloc(size)];
  if (!output || !input) throw new Failure("unsupported", "out of memory");
  const memory = new Uint8Array(zstd.memory.buffer);
  chunks.reduce((at, chunk) => (memory.set(chunk, at), at + chunk.length), input);
  // The file ends with a checksum of its content, which the decoder compares.
  const written = zstd.ZSTD_decompress(output, rawSize, input, size);
  if (written !== rawSize) throw new Failure("damaged", `Zstandard error ${written}`);
  return new Uint8Array(zstd.memory.buffer, output, rawSize);
}
