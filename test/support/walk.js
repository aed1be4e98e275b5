// Follows the links of a manual from its index, in a browser.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Runs in the page. The author's own links may lead to files that are no part of the run. */
function survey() {
  const isOurs = (link) =>
    link.matches('nav a, .anchor, .manual-index a, .footnote a[href^="#_foot"], [href^="#-"]') ||
    /^\S+\(\d\w*\)$/.test(link.textContent);
  const { scrollWidth, clientWidth } = document.documentElement;
  return {
    overflow: scrollWidth - clientWidth,
    pictures: Array.from(document.images, ({ src }) => src),
    ids: Array.from(document.querySelectorAll("[id]"), ({ id }) => id),
    links: Array.from(document.links, (link) => ({ href: link.href, isOurs: isOurs(link) })),
  };
}

/** Returns the files that it reached, and what is wrong with them on a phone. `also` runs on each open page. */
export async function walk(browser, index, also) {
  const pages = new Map([[index, undefined]]);
  const [links, faults] = [[], []];
  // The loop also reaches what is added on the way.
  for (const file of pages.keys()) {
    const { overflow, requests, pictures, ids, links: found } = await browser.visit(file, 360, "dark", survey);
    await also?.(file);
    pages.set(file, new Set(ids));
    if (overflow > 0) faults.push(`${file} is ${overflow} pixels too wide`);
    for (const address of requests) {
      const isOwnPicture = pictures.includes(address) && address.startsWith("file:") && existsSync(new URL(address));
      if (!isOwnPicture) faults.push(`${file} loads ${address}`);
    }
    if (new Set(ids).size < ids.length) faults.push(`${file} has an id twice`);
    for (const { href, isOurs } of found.filter((link) => link.href.startsWith("file:"))) {
      const [target, id] = [fileURLToPath(href), decodeURIComponent(new URL(href).hash.slice(1))];
      links.push({ file, href, isOurs, target, id });
      if (!pages.has(target) && target.endsWith(".html") && existsSync(target)) pages.set(target, undefined);
    }
  }
  const dead = links.filter(({ target, id }) => !pages.has(target) || (id && !pages.get(target).has(id)));
  const described = (isOurs) =>
    dead.filter((link) => link.isOurs === isOurs).map(({ file, href }) => `${file}: ${href}`);
  return {
    files: [...pages.keys()],
    linkCount: links.length,
    faults: [...faults, ...described(true)],
    deadOfAuthor: described(false),
  };
}
