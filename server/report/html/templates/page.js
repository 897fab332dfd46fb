"use strict";

const collator = new Intl.Collator("en", { numeric: true });

function orderOf(cell) {
  const text = (cell.dataset.order ?? cell.textContent).trim();
  const isNumeric = "order" in cell.dataset || cell.classList.contains("number");
  return { number: isNumeric ? parseFloat(text.replace("≤", "")) : NaN, text };
}

/** Numbers come before words. */
function compare(a, b) {
  return Number(isNaN(a.number)) - Number(isNaN(b.number)) || a.number - b.number || collator.compare(a.text, b.text);
}

function sortBy(head) {
  const table = head.closest("table");
  const descending = head.ariaSort ? head.ariaSort === "ascending" : "worstFirst" in head.dataset;
  for (const other of head.parentElement.cells) other.ariaSort = null;
  head.ariaSort = descending ? "descending" : "ascending";
  const keyed = [...table.tBodies[0].rows].map((row) => ({ row, key: orderOf(row.cells[head.cellIndex]) }));
  keyed.sort((a, b) => (descending ? compare(b.key, a.key) : compare(a.key, b.key)));
  for (const { row } of keyed) table.tBodies[0].append(row);
}

for (const head of document.querySelectorAll("table.sortable thead th")) {
  // A real button would be blank where print repeats the headings.
  const button = Object.assign(document.createElement("span"), { role: "button", tabIndex: 0, title: "Sort" });
  button.append(...head.childNodes);
  button.addEventListener("click", () => sortBy(head));
  button.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    sortBy(head);
  });
  head.append(button);
}

function openCalculation(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}

document.addEventListener("click", ({ target }) => openCalculation(target.closest("a")?.hash ?? ""), true);
openCalculation(location.hash);

for (const button of document.querySelectorAll("#folding button")) {
  button.parentElement.hidden = false;
  button.addEventListener("click", () => {
    const which = button.dataset.open;
    for (const calculation of document.querySelectorAll("details")) {
      calculation.open = which === "all" || (which === "numbered" && "numbered" in calculation.dataset);
    }
  });
}
