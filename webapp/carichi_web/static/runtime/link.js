// The page's end of the link with Python. One turn is under way at a time; whatever happens
// meanwhile waits, in order, for the next.
import { edited, releaseAnswered } from "./controls.js";
import { mountPlots } from "./plots.js";
import { showRegions } from "./regions.js";

const SLOW_MS = 800;
const root = document.documentElement;
const commands = new Map();
const renderListeners = [];
const sendListeners = [];
// Each entry is { event } from the page's script or { change } from BokehJS. One that is
// still `coming` holds back its turn.
const queue = [];
let sent = 0;
let mounting = 0;
let underWay = [];
let postponed = [];
let slowTimer;
let wake;
let doc;
let catchUp;

// Resolves when Python has first answered all that it was sent.
export const caughtUp = new Promise((resolve) => (catchUp = resolve));

// `control` is the element whose edit this event reports: it is left alone until Python answers.
export function send(event, control) {
  // Copied now, so that an event that is not JSON fails in the caller.
  enqueue({ event: JSON.parse(JSON.stringify(event)) });
  if (control) edited(control, sent);
  // An earlier event of its type must not come after it.
  postponed &&= postponed.filter(({ type }) => type !== event.type);
  tell(event, sendListeners);
}

// For work that nobody waits for: the page does not show as busy.
export function sendQuietly(event) {
  if (postponed) postponed.push(event);
  else enqueue({ event, isQuiet: true });
}

// Once the late parts are in: such work could otherwise keep an edit waiting for one of them.
export function allowQuietWork() {
  const events = postponed;
  postponed = undefined;
  events.forEach(sendQuietly);
}

// The event that the promise gives, if any, keeps the place that it has now among the others.
export function sendWhenReady(promise) {
  const entry = {};
  // Not those that come later: the start's own events are no news to them.
  const listeners = [...sendListeners];
  entry.coming = promise.catch(reportError).then((event) => {
    Object.assign(entry, { event, coming: null });
    if (event) tell(event, listeners);
  });
  enqueue(entry);
}

export const onCommand = (name, handler) => void commands.set(name, handler);
export const onRendered = (listener) => void renderListeners.push(listener);
export const onSent = (listener) => void sendListeners.push(listener);

const tell = (event, listeners) => listeners.forEach((listener) => callSafely(() => listener(event)));

// Resolves when the first turn has been answered.
export async function connect(worker, firstDocument) {
  const ask = (request) =>
    new Promise((resolve) => {
      worker.addEventListener("message", function listen({ data }) {
        if (data.type !== "answer") return;
        worker.removeEventListener("message", listen);
        resolve(JSON.parse(new TextDecoder().decode(data.answer)));
      });
      worker.postMessage({ type: "turn", request });
    });
  // Python works on the first turn, which has no change from Bokeh, while the document is built.
  const firstTurn = takeTurn(ask);
  doc = Bokeh.require("document").Document.from_json(JSON.parse(firstDocument));
  doc.on_change((change) => change.sync !== false && enqueue({ change }));
  await firstTurn;
  takeLaterTurns(ask);
}

async function takeLaterTurns(ask) {
  for (;;) {
    if (!queue.length) await new Promise((resolve) => (wake = resolve));
    await takeTurn(ask);
  }
}

function enqueue(entry) {
  sent += 1;
  queue.push(entry);
  showBusy();
  wake?.();
}

// Plots also report their sizes and ranges, which nobody waits for.
const isAction = ({ change, isQuiet }) => (change ? change.kind === "MessageSent" : !isQuiet);

function showBusy() {
  const isBusy = mounting > 0 || [...underWay, ...queue].some(isAction);
  if (isBusy === root.hasAttribute("data-busy")) return;
  root.toggleAttribute("data-busy", isBusy);
  // No style reads data-busy: each edit would be painted twice more, while Python needs the processor.
  clearTimeout(slowTimer);
  if (isBusy) slowTimer = setTimeout(() => root.toggleAttribute("data-slow", true), SLOW_MS);
  else root.toggleAttribute("data-slow", false);
}

async function takeTurn(ask) {
  underWay = queue.splice(0);
  const lastSent = sent;
  let faults;
  try {
    for (const { coming } of underWay) if (coming) await coming;
    const answer = await ask(encode(underWay));
    faults = answer.faults;
    apply(answer.patch, releaseAnswered(lastSent), faults.length > 0);
  } catch (error) {
    faults = [...(faults ?? []), error];
  }
  for (const fault of faults) console.error(fault);
  if (faults.length || underWay.some(isAction)) root.toggleAttribute("data-fault", faults.length > 0);
  underWay = [];
  showBusy();
  if (!queue.some(isAction)) catchUp();
}

function encode(entries) {
  const steps = [];
  for (const { event, change } of entries) {
    if (change) steps.push({ patch: doc.create_json_patch([change]) });
    else if (!event) continue;
    else if (steps.at(-1)?.events) steps.at(-1).events.push(event);
    else steps.push({ events: [event] });
  }
  return JSON.stringify(steps, (_, value) => value?.to_base64?.() ?? value);
}

function apply(patch, answered, failed) {
  const [model] = doc.roots();
  const before = model.message;
  doc.apply_json_patch(patch);
  const update = model.message === before ? { regions: {}, commands: [] } : JSON.parse(model.message);
  // After a fault the HTML does not reflect the edits, so they stay as typed.
  const morphed = showRegions(update.regions, failed ? [] : answered);

  mounting += 1;
  mountPlots(model.plots)
    .catch(reportError)
    .finally(() => {
      mounting -= 1;
      showBusy();
    });

  if (morphed) renderListeners.forEach(callSafely);
  for (const [name, payload] of update.commands) {
    callSafely(() => {
      if (!commands.has(name)) throw new Error(`The page has no command "${name}"`);
      commands.get(name)(payload);
    });
  }
}

function callSafely(callback) {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}
