// Drives a headless chromium through the pipe of its DevTools protocol.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";

export async function openBrowser(profile) {
  const flags = [
    "--headless",
    "--no-sandbox",
    "--disable-gpu",
    "--disable-background-networking",
    "--remote-debugging-pipe",
  ];
  const browser = spawn("chromium", [...flags, `--user-data-dir=${profile}`], {
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
  });
  const waiting = new Map();
  let requests = [];
  let rest = "";
  browser.stdio[4].setEncoding("utf8").on("data", (chunk) => {
    const messages = (rest + chunk).split("\0");
    rest = messages.pop();
    for (const { id, method, params, result } of messages.map((text) => JSON.parse(text))) {
      if (method === "Network.requestWillBeSent") requests.push(params.request.url);
      waiting.get(id ?? method)?.(result);
    }
  });
  const next = (key) => new Promise((resolve) => waiting.set(key, resolve));
  let count = 0;
  const send = (method, params, sessionId) => {
    browser.stdio[3].write(`${JSON.stringify({ id: ++count, method, params, sessionId })}\0`);
    return next(count);
  };
  const { targetId } = await send("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
  const call = (method, params) => send(method, params, sessionId);
  // Otherwise nothing in a window that nobody sees has the focus.
  await call("Emulation.setFocusEmulationEnabled", { enabled: true });
  for (const domain of ["Page", "Network"]) await call(`${domain}.enable`);

  /** What `inspect` finds in the page that is open. The scheme may be "print". */
  async function look(width, scheme, inspect) {
    await call("Emulation.setDeviceMetricsOverride", { width, height: 800, deviceScaleFactor: 1, mobile: false });
    const [media, value] = scheme === "print" ? ["print", "light"] : ["screen", scheme];
    await call("Emulation.setEmulatedMedia", { media, features: [{ name: "prefers-color-scheme", value }] });
    const expression = `(${inspect})()`;
    const { result, exceptionDetails } = await call("Runtime.evaluate", { expression, returnByValue: true });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  return {
    look,
    /** Opens a page, and adds to what `look` finds the requests besides that for the page itself. */
    async visit(file, width, scheme, inspect) {
      requests = [];
      await Promise.all([next("Page.loadEventFired"), call("Page.navigate", { url: pathToFileURL(file).href })]);
      return { ...(await look(width, scheme, inspect)), requests: requests.slice(1) };
    },
    async close() {
      send("Browser.close");
      await once(browser, "exit");
    },
  };
}
