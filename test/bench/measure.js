import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Where the commands run. */
export const FOLDER = mkdtempSync(path.join(tmpdir(), "asciiman-bench-"));

// Loading extra certificates slows every start of Node, which would hide the differences between two programs.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const run = ([program, ...args]) => spawnSync(program, args, { cwd: FOLDER, env, stdio: ["ignore", "ignore", "pipe"] });

export function works(...command) {
  const succeeds = run(command).status === 0;
  if (!succeeds) console.log(`\n${command[0]} does not run, so it is left out`);
  return succeeds;
}

function seconds(command) {
  const start = performance.now();
  const { status, stderr } = run(command);
  if (status !== 0) throw new Error(`${command.slice(0, 3).join(" ")} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

function peakMemory(command) {
  const kilobytes = run(["/usr/bin/time", "-f", "peak %M", ...command])
    .stderr?.toString()
    .match(/peak (\d+)/)?.[1];
  return kilobytes ? `${Math.round(kilobytes / 1024)} MB` : "needs GNU time";
}

/** The commands take turns, so that a busy moment costs each the same. Ratios are to the first. */
export function compare(title, rounds, commands, prepare = () => {}) {
  const entries = Object.entries(commands);
  const prepared = (measure, command) => {
    prepare();
    return measure(command);
  };
  const round = () => entries.map(([, command]) => prepared(seconds, command));
  const times = Array.from({ length: rounds + 1 }, round).slice(1);
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  console.log(`\n${title} (medians of ${rounds} rounds)`);
  entries.forEach(([name, command], index) => {
    const time = median(times.map((round) => round[index])) * 1000;
    const ratio = median(times.map((round) => round[index] / round[0]));
    console.log(
      `  ${name.padEnd(20)}${time.toFixed(1).padStart(8)} ms${ratio.toFixed(2).padStart(8)}x  ${prepared(peakMemory, command)}`,
    );
  });
}
