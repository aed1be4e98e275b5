// Converts seeded documents with asciiman and with a peer, and shrinks each one whose words differ.
// Usage: npm run differ -- [--peer asciidoctor|a2x] [--count 2000] [--seed 0] [--all]
import { parseArgs } from "node:util";
import { randomSource } from "../support/generate.js";
import { DEPARTURES, letters } from "./departures.js";
import { documentFor } from "./documents.js";
import { PEERS } from "./peers.js";

const { values } = parseArgs({
  options: {
    peer: { type: "string", default: "asciidoctor" },
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "0" },
    all: { type: "boolean" },
  },
});
const peer = PEERS[values.peer];
/** How many of the first documents the peer converted. */
let compared;

/** Both sides' words for each body that they disagree on. A body that the peer refuses proves nothing. */
async function differences(bodies) {
  const unique = [...new Set(bodies)];
  const theirs = await peer.theirs(unique);
  compared ??= theirs.filter((words) => words !== undefined).length;
  const results = unique.map((body, index) => [body, { ours: peer.ours(body), theirs: theirs[index] }]);
  return new Map(results.filter(([, { ours, theirs }]) => theirs !== undefined && letters(ours) !== letters(theirs)));
}

/** The body with one of `count` equal stretches of its units left out, in each possible way. */
function cuts(body, unit, count) {
  const units = body.match(unit) ?? [];
  const size = Math.ceil(units.length / count);
  return Array.from({ length: Math.ceil(units.length / size) || 0 }, (_, index) =>
    units.toSpliced(index * size, size).join(""),
  );
}

/** All bodies shrink side by side, since the peer is slow to start. */
async function shrink(found) {
  let bodies = [...found.keys()];
  for (const [unit, count] of peer.shrinking) {
    for (let active = new Set(bodies); active.size > 0; ) {
      const candidates = new Map([...active].map((body) => [body, cuts(body, unit, count)]));
      for (const entry of await differences([...candidates.values()].flat())) found.set(...entry);
      const next = bodies.map((body) => candidates.get(body)?.find((cut) => found.has(cut)) ?? body);
      active = new Set(next.filter((body, index) => body !== bodies[index]));
      bodies = next;
    }
  }
  return bodies;
}

const seeds = Array.from({ length: Number(values.count) }, (_, index) => Number(values.seed) + index);
const found = await differences(seeds.map((seed) => documentFor(randomSource(seed), values.peer)));
if (compared === 0) throw new Error(`${values.peer} converted no document; see whether it runs`);
console.log(`${values.peer} converted ${compared} different documents of ${seeds.length}, and ${found.size} differ`);

const kinds = new Map();
for (const body of await shrink(found)) {
  const departure = DEPARTURES[values.peer].find(([, applies]) => applies(body, found.get(body)))?.[0];
  const key = departure ?? `unexplained: ${body.replace(/[a-z\d]+/gi, "a")}`;
  kinds.set(key, { departure, body, count: (kinds.get(key)?.count ?? 0) + 1 });
}
let unexplained = 0;
for (const { departure, body, count } of [...kinds.values()].sort((a, b) => b.count - a.count)) {
  const { ours, theirs } = found.get(body);
  const example = departure && !values.all ? "" : JSON.stringify({ body, ours, theirs });
  console.log(`${String(count).padStart(5)}  ${departure ?? "unexplained"}  ${example}`);
  if (!departure) unexplained += count;
}
console.log(`${unexplained} are unexplained`);
process.exitCode = unexplained > 0 ? 1 : 0;
