// A job as one file, and all of them as one backup. Python reads each job back.
import { onCommand, send, sendWhenReady } from "../../runtime/surface.js";
import { inBase64, save, share } from "../delivery.js";
import { ownFirm } from "../firm.js";
import * as album from "./album.js";
import { addProject, digestsIn, markFiled } from "./database.js";
import { filing, flush, listProjects } from "./projects.js";
import * as records from "./records.js";
import { checksum, token } from "./versions.js";

// As in the core, which words the refusal.
export const MAX_JOB_BYTES = 64 * 2 ** 20;
const LIST = "carichi-backup.json";
// As in shell/backups.py. A backup that could not be restored is not made.
const BACKUP = { projects: 2000, bytes: 2 ** 31, listBytes: 8 * 2 ** 20 };

async function zipped(entries) {
  const { downloadZip } = await import("../../vendor/client-zip.js");
  return downloadZip(entries).blob();
}

// With no photos it is the plain file. `missing` counts those that this browser does not have.
async function jobFile(text, digests) {
  if (!digests.length) return { ending: ".carichi.json", blob: new Blob([text], { type: "application/json" }), missing: 0 };
  const entries = [{ name: "project.carichi.json", input: text }];
  for (const digest of digests) {
    const input = await album.photo(digest);
    if (input) entries.push({ name: `photos/${digest}.jpg`, input });
  }
  return { ending: ".carichi.zip", blob: await zipped(entries), missing: digests.length + 1 - entries.length };
}

onCommand("job-file", async ({ id, stem, text, photos, to_share: toShare }) => {
  const onFiled = filing(id);
  const made = await jobFile(text, photos).catch(() => null);
  // The inputs must get out even if the photos cannot.
  const { ending, blob, missing } = made ?? { ...(await jobFile(text, [])), missing: photos.length };
  (toShare ? share : save)(stem + ending, blob, made ? onFiled : undefined);
  if (missing) send({ type: "photos-left-out", count: missing });
});

async function backUp() {
  const { projects, isWhole } = await records.list();
  if (!isWhole) throw new Error("The database cannot be read");
  const [lines, jobs] = [[], []];
  let missing = 0;
  for (const { id } of projects) {
    const { text, revision, modified, name, place } = await records.read(id);
    const job = await jobFile(text, digestsIn(text));
    const stem = (`${name || place || ""}`.match(/[\p{L}\p{N}]+/gu) ?? ["carichi"]).join("-").slice(0, 60);
    const file = `${lines.length + 1}-${stem}${job.ending}`;
    // The reader of the outer archive checks no CRC; Python checks those of a job's own.
    lines.push({ id, file, revision, modified, check: checksum(text) });
    jobs.push({ name: file, input: job.blob });
    missing += job.missing;
  }
  const list = { format: "carichi-backup", version: 1, made: Date.now(), projects: lines, firm: ownFirm() ?? null };
  const blob = await zipped([{ name: LIST, input: JSON.stringify(list, null, 1) }, ...jobs]);
  if (lines.length > BACKUP.projects || blob.size > BACKUP.bytes) return { type: "backup-refused", cause: "large" };
  save(`carichi-backup-${new Date().toLocaleDateString("sv")}.zip`, blob, async () => {
    for (const { id, revision } of lines) await markFiled(id, revision).catch(() => {});
    listProjects();
  });
  return { type: "backed-up", count: lines.length, missing };
}

onCommand("back-up", () => sendWhenReady(backUp().catch(() => ({ type: "backup-refused", cause: "failed" }))));

// By its first bytes: "backup", "archive", or neither.
export async function kindOf(file) {
  const head = new TextDecoder("latin1").decode(await file.slice(0, 30 + LIST.length).arrayBuffer());
  return head.startsWith("PK") && (head.endsWith(LIST) ? "backup" : "archive");
}

async function opened(file) {
  if (file.size > BACKUP.bytes) return { cause: "large" };
  const { unzip } = await import("../../vendor/unzipit.js");
  const { entries } = await unzip(file);
  const sizes = Object.values(entries).map(({ size }) => size);
  const isLarge = sizes.length > BACKUP.projects + 1 || sizes.reduce((sum, size) => sum + size) > BACKUP.bytes;
  if (isLarge || entries[LIST].size > BACKUP.listBytes) return { cause: "large" };
  const list = await entries[LIST].json();
  if (list.version > 1) return { cause: "newer" };
  if (list.projects.length > BACKUP.projects) return { cause: "large" };
  return { entries, list: { ...list, projects: list.projects.map((line) => ({ ...line, file: String(line.file) })) } };
}

const answers = new Map();
onCommand("job-read", ({ ticket, job }) => answers.get(ticket)(job));

// Resolves to "added", "present", "damaged" or "no-room".
async function restoreOne(entry, { id, file, revision, modified, check }, made) {
  const blob = entry?.size <= MAX_JOB_BYTES && (await entry.blob().catch(() => null));
  if (!blob || (file.endsWith(".json") && checksum(await blob.text()) !== check)) return "damaged";
  const [ticket, content] = [token(), await inBase64(blob)];
  const job = await new Promise((resolve) => {
    answers.set(ticket, resolve);
    send({ type: "restoring", ticket, content });
  }).finally(() => answers.delete(ticket));
  if (!job) return "damaged";
  const { photos, missing, ...project } = job;
  const record = { ...project, revision: String(revision ?? token()), seen: [], modified: Number(modified) || made };
  const key = /^[\w-]{1,80}$/.test(id) ? String(id) : token();
  const bytes = Object.entries(photos).map(([digest, jpeg]) => [digest, album.bytesOf(jpeg).buffer]);
  const isNew = await records.inTurn(() => addProject(key, record, bytes, made)).catch(() => null);
  return isNew === null ? "no-room" : missing ? "incomplete" : isNew ? "added" : "present";
}

export async function restore(file) {
  const { cause, entries, list } = await opened(file).catch(() => ({ cause: "damaged" }));
  if (cause) return send({ type: "backup-refused", cause });
  location.hash = "projects";
  // What is still on its way to the database must be there to be recognised.
  await flush(true);
  const outcomes = [];
  for (const line of list.projects) {
    const outcome = await restoreOne(entries[line.file], line, Number(list.made) || Date.now()).catch(() => "damaged");
    outcomes.push([line.file, outcome]);
  }
  send({ type: "restored", outcomes, firm: list.firm ? JSON.stringify(list.firm) : null });
  records.announce("");
  await flush();
}
