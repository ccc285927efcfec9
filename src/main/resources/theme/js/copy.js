// Buttons that copy their data-copy, or the text of the element that data-copy-from names.
(() => {
  "use strict";
  const status = document.createElement("p");
  status.className = "toast";
  status.setAttribute("role", "status");
  document.body.append(status);
  let timer;

  async function write(text, button) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // A page served over plain HTTP has no clipboard but this older one.
      const area = document.createElement("textarea");
      area.value = text;
      area.className = "offstage";
      button.after(area);
      area.select();
      const copied = document.execCommand("copy");
      area.remove();
      button.focus();
      return copied;
    }
  }

  for (const button of document.querySelectorAll("button.copy")) {
    button.hidden = false;
    button.addEventListener("click", async () => {
      const { copy, copyFrom } = button.dataset;
      const copied = await write(copy ?? document.getElementById(copyFrom).textContent, button);
      status.textContent = copied ? "Copied" : "The browser did not allow copying";
      clearTimeout(timer);
      timer = setTimeout(() => (status.textContent = ""), 2000);
    });
  }
})();
