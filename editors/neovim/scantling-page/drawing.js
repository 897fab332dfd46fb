const POLL_MS = 300;
let shown;

/** Called by content.js, which Neovim rewrites after each edit. */
window.showContent = ({ title, theme, svg }) => {
  document.title = title;
  document.documentElement.style.colorScheme = theme;
  // Replacing an unchanged drawing would close its tooltips.
  if (svg === shown) return;
  shown = svg;
  document.body.replaceChildren(
    svg ? new DOMParser().parseFromString(svg, "image/svg+xml").documentElement : "There is no section to draw.",
  );
};

function poll() {
  const script = document.createElement("script");
  script.src = `content.js?${Date.now()}`;
  script.onload = script.onerror = () => {
    script.remove();
    setTimeout(poll, POLL_MS);
  };
  document.head.append(script);
}

poll();
