// Starts a worker on the module that the page has already compiled. Its `main` takes over from here.

/** @param {MessageEvent<[string, WebAssembly.Module]>} event */
onmessage = async ({ data: [glueUrl, module] }) => {
  onmessage = null;
  try {
    /** @type {{ default: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown> }} */
    const glue = await import(glueUrl);
    await glue.default({ module_or_path: module });
  } catch (error) {
    // A rejected promise would never reach the page; an error event does.
    reportError(error);
  }
};
