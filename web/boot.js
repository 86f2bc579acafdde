// Says "Loading" only while the page can still start. Otherwise the notice of what it needs stays.

{
  const notice = document.getElementById("needs");
  if (notice && typeof WebAssembly === "object" && location.protocol !== "file:") {
    const needs = notice.textContent;
    const fail = () => (notice.textContent = `It could not be loaded. ${needs}`);
    notice.textContent = "Loading…";
    addEventListener("error", fail, true);
    addEventListener("unhandledrejection", fail);
  }
}
