// The firm: the site's, and the user's own. That one is a single record, shared by every tab.
import { onCommand, send } from "../runtime/surface.js";
import { keepForGood, local, session } from "./storage.js";
import { checksum } from "./store/versions.js";

const KEY = "carichi.firm";

// What the store would not take, as { base, record }. The tab's own store keeps it over a reload.
let unsaved = session.read(KEY);

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const isObject = (value) => value?.constructor === Object;
const byId = (items) => new Map((Array.isArray(items) ? items : []).map((item) => [item?.id, item]));

// `theirs`, with what changed from `base` to `ours`. A change outlives a deletion.
function merged(base, ours, theirs, key) {
  if (same(base, ours)) return theirs;
  if (same(base, theirs) || theirs === undefined) return ours;
  if (ours === undefined) return theirs;
  if (key === "materials" || key === "stacks") {
    const lists = [base, ours, theirs].map(byId);
    const ids = new Set([...lists[2].keys(), ...lists[1].keys()]);
    return [...ids].map((id) => merged(...lists.map((list) => list.get(id)))).filter(Boolean);
  }
  // An item is taken whole: one tab's weight must not meet another's unit.
  if (!isObject(ours) || !isObject(theirs) || "id" in ours) return ours;
  const changed = Object.keys(ours).map((name) => [name, merged(base?.[name], ours[name], theirs[name], name)]);
  return { ...theirs, ...Object.fromEntries(changed) };
}

const stored = () => local.read(KEY) ?? undefined;
const current = () => (unsaved ? merged(unsaved.base, unsaved.record, stored() ?? unsaved.base) : stored());

function keep(record, before) {
  const [base, hadFailed] = [stored() ?? unsaved?.base ?? before, Boolean(unsaved)];
  const isWritten = local.write(KEY, record);
  unsaved = isWritten ? null : { base, record };
  if (isWritten || !session.write(KEY, unsaved)) session.remove(KEY);
  if (hadFailed || unsaved) send({ type: "firm-kept", failed: !isWritten });
}

export const ownFirm = current;

// Of the record that Python has.
let version = null;
export const firmVersion = () => version;

function report() {
  const record = current();
  if (!record) return;
  const text = JSON.stringify(record);
  version = checksum(text);
  send({ type: "firm-stored", text });
}

onCommand("firm-store", ({ base, text }) => {
  const [before, ours] = [base, text].map((each) => JSON.parse(each));
  const record = merged(before, ours, current() ?? before);
  keep(record, before);
  version = checksum(JSON.stringify(record));
  if (!same(record, ours)) report();
  keepForGood();
});

onCommand("firm-forget", () => {
  unsaved = version = null;
  for (const area of [local, session]) area.remove(KEY);
});

// Deleting a project may have made room.
export const retryFirm = () => unsaved && keep(current());

addEventListener("storage", ({ key }) => key === KEY && report());
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

const bundled = document.getElementById("site-firm");
if (bundled) send({ type: "firm-bundled", text: bundled.firmText ?? null });
retryFirm();
report();
