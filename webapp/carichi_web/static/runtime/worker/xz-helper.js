// A worker that unpacks one large file, so that several are unpacked at once.
// It is sent the part, then its chunks, then null; it answers with { content } or { damage }.
import { unpacker } from "./xz.js";

let unpacking;

self.onmessage = async ({ data }) => {
  if (!unpacking) return void (unpacking = unpacker(data));
  const { write, end } = await unpacking;
  try {
    if (data) return write(data);
    const content = end();
    postMessage({ content }, [content.buffer]);
  } catch (error) {
    postMessage({ damage: error.message });
  }
};
