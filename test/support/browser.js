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
  for (const domain of ["Page", "Network"]) await call(`${domain}.enable`);

  return {
    /** Returns what `inspect` finds in the page, with the requests besides that for the page itself. */
    async visit(file, width, scheme, inspect) {
      await call("Emulation.setDeviceMetricsOverride", { width, height: 800, deviceScaleFactor: 1, mobile: false });
      await call("Emulation.setEmulatedMedia", { features: [{ name: "prefers-color-scheme", value: scheme }] });
      requests = [];
      await Promise.all([next("Page.loadEventFired"), call("Page.navigate", { url: pathToFileURL(file).href })]);
      const { result } = await call("Runtime.evaluate", { expression: `(${inspect})()`, returnByValue: true });
      return { ...result.value, requests: requests.slice(1) };
    },
    async close() {
      send("Browser.close");
      await once(browser, "exit");
    },
  };
}
