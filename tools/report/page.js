"use strict";
// Saves a figure as it is now drawn. Its style is all in its attributes, so it stands alone.
for (const button of document.querySelectorAll("button.save")) {
  button.addEventListener("click", () => {
    const figure = button.closest("figure");
    const text = new XMLSerializer().serializeToString(figure.querySelector("svg"));
    const title = figure.querySelector("h3").textContent;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], {type: "image/svg+xml"}));
    link.download = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80) + ".svg";
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
}

// Paper cannot be clicked, so whatever is folded is opened for printing.
let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  for (const details of folded) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of folded) details.open = false;
});
