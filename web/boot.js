// Starts the page. All that a worker needs stays in memory, so that workers can be started from a
// `file:` address, and after the server has gone or holds another build.

/** @typedef {(options: { module_or_path: Promise<Response> | WebAssembly.Module }) => Promise<unknown>} Start */
/** @typedef {{ wasm_bindgen: Start }} WithGlue */

/** A worker's script is the glue and then this. The module's `main` takes over from here. */
function startWorker() {
  /** @param {MessageEvent<WebAssembly.Module>} event */
  onmessage = ({ data: module }) => {
    onmessage = null;
    const start = /** @type {WithGlue} */ (/** @type {unknown} */ (self)).wasm_bindgen;
    // A rejected promise would never reach the page; an error event does.
    start({ module_or_path: module }).catch(reportError);
  };
}

/** @param {string} url */
async function fetched(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gives ${response.status}`);
  return response;
}

/** @param {string} glueUrl @param {string} moduleUrl */
async function startPage(glueUrl, moduleUrl) {
  const module = fetched(moduleUrl);
  const glue = `${await (await fetched(glueUrl)).text()}\nself.wasm_bindgen = wasm_bindgen;\n`;
  const worker = new Blob([glue, `(${startWorker})();`], { type: "text/javascript" });
  document.documentElement.dataset.worker = URL.createObjectURL(worker);
  document.head.append(Object.assign(document.createElement("script"), { text: glue }));
  await /** @type {WithGlue} */ (/** @type {unknown} */ (self)).wasm_bindgen({ module_or_path: module });
}

// The notice says "Loading" only while the page can still start. Trunk.toml has the tag that is read here.
{
  const notice = document.getElementById("needs");
  const { glue, module } = document.getElementById("sources")?.dataset ?? {};
  const canFetch = location.protocol !== "file:" || glue?.startsWith("data:");
  // A sandboxed frame has no origin, so most servers would not let it fetch. The one file needs no fetch.
  if (self.origin === "null" && location.protocol.startsWith("http") && !glue?.startsWith("data:")) {
    location.replace(`antiatom.html${location.search}${location.hash}`);
  } else if (notice && glue && module && canFetch && typeof WebAssembly === "object") {
    const needs = notice.textContent;
    notice.textContent = "Loading…";
    startPage(glue, module).catch((error) => {
      notice.textContent = `It could not be loaded. ${needs}`;
      console.error(error);
    });
  }
}
