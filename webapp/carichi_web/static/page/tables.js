// Copies a table of the page: as tabbed text, and as HTML, which Word pastes as a table.
import { send } from "../runtime/surface.js";
import { copy } from "./files.js";

const NUMBER = /^[-−]?\d+([.,]\d+)?$/;

// Forces in a second unit are left out, since they would turn the number into text.
function wordsOf(cell) {
  const bare = cell.cloneNode(true);
  for (const beside of bare.querySelectorAll(".beside")) beside.remove();
  for (const unit of bare.querySelectorAll("th > .unit:not(:empty)")) unit.textContent = ` (${unit.textContent})`;
  return bare.textContent.replace(/\s+/g, " ").trim();
}

function contentOf(cell, sign) {
  const words = wordsOf(cell);
  const isNumber = NUMBER.test(words) && (cell.localName === "td" || cell.querySelector(".value"));
  if (isNumber) return { isNumber, text: words.replace("−", "-").replace(/[.,]/, sign) };
  // A spreadsheet would run such a name as a formula, or join cells from an opening quote on.
  return { isNumber, text: /^[=+\-@"]/.test(words) ? `\u00a0${words}` : words };
}

function asHtml(rows) {
  const table = document.createElement("table");
  table.setAttribute("border", "1");
  table.setAttribute("style", "border-collapse: collapse");
  rows.forEach((cells, index) => {
    const row = table.insertRow();
    for (const { isNumber, text } of cells) {
      const cell = row.appendChild(document.createElement(index ? "td" : "th"));
      // The second tells Excel not to read a name such as "1/2" as a date.
      cell.setAttribute("style", isNumber ? "text-align: right" : 'mso-number-format: "\\@"');
      cell.textContent = text;
    }
  });
  return table.outerHTML;
}

document.addEventListener("click", async ({ target }) => {
  const table = target.closest("[data-copy-table]")?.previousElementSibling.querySelector("table");
  if (!table) return;
  const sign = document.querySelector("[data-decimal]").dataset.decimal;
  const rows = [...table.rows].map((row) => [...row.cells].map((cell) => contentOf(cell, sign)));
  const tabbed = rows.map((cells) => `${cells.map(({ text }) => text).join("\t")}\r\n`).join("");
  send({ type: "report", what: (await copy(tabbed, asHtml(rows))) ? "copied" : "copy-failed" });
});
