// Stops the clocks and seeds the randomness, so that the same code gives the same snapshot at each
// build. A release then renames only the parts that have really changed.
import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";

export function makeRepeatable(seed) {
  Date.now = () => Date.UTC(2020, 0);
  performance.now = () => 1;
  let draws = 0;
  const fill = (view) => {
    const options = { outputLength: view.byteLength };
    const bytes = crypto.createHash("shake256", options).update(`${draws++} ${seed}`).digest();
    new Uint8Array(view.buffer, view.byteOffset, view.byteLength).set(bytes);
    return view;
  };
  crypto.randomFillSync = globalThis.crypto.getRandomValues = fill;
  syncBuiltinESMExports();
}
