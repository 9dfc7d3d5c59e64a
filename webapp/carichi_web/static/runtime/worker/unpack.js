// Unpacks a response as it arrives: a large one in a worker of its own, if the browser starts one.
import { Failure } from "../failure.js";
import { unpacker } from "./xz.js";

const LARGE = 3e6;

// Resolves to the content and to the chunks of the file. `report` receives the bytes so far.
export async function unpack(part, response, report = () => {}) {
  const helper = part.size > LARGE ? startHelper(part) : undefined;
  const here = await unpacker(part);
  const chunks = [];
  try {
    // Not every browser can iterate over a stream.
    const reader = response.body.getReader();
    for (let read, received = 0; !(read = await reader.read()).done; ) {
      chunks.push(read.value);
      report((received += read.value.length));
      if (helper) helper.worker.postMessage(read.value);
      else checked(here.write, read.value);
    }
    helper?.worker.postMessage(null);
    const { content, damage } = (await helper?.answer) ?? {};
    if (damage) throw new Failure("damaged", damage);
    if (helper && !content) for (const chunk of chunks) checked(here.write, chunk);
    return { content: content ?? checked(here.end), chunks };
  } finally {
    helper?.worker.terminate();
  }
}

function startHelper(part) {
  if (!self.Worker) return undefined;
  const worker = new Worker(new URL("xz-helper.js", import.meta.url), { type: "module" });
  worker.postMessage(part);
  const answer = new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => resolve(event.preventDefault());
  });
  return { worker, answer };
}

function checked(step, chunk) {
  try {
    return step(chunk);
  } catch (error) {
    throw new Failure("damaged", error.message);
  }
}
