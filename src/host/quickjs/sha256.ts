// SHA-256, as FIPS 180-4 defines it.

export function sha256(bytes: Uint8Array): string {
  const primes: number[] = [];
  for (let number = 2; primes.length < 64; number++) if (primes.every((prime) => number % prime)) primes.push(number);
  const fraction = (root: number): number => ((root % 1) * 2 ** 32) | 0;
  const constants = primes.map((prime) => fraction(Math.cbrt(prime)));

  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const view = new DataView(padded.buffer);
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8));

  let hash = primes.slice(0, 8).map((prime) => fraction(Math.sqrt(prime)));
  for (let start = 0; start < padded.length; start += 64) {
    const block = Array.from({ length: 16 }, (_, index) => view.getInt32(start + index * 4));
    const mixed = compress(hash, block, constants);
    hash = hash.map((word, index) => (word + (mixed[index] as number)) | 0);
  }
  return hash.map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}

function compress(hash: number[], words: number[], constants: number[]): number[] {
  const turn = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));
  const back = (count: number): number => words.at(-count) as number;
  while (words.length < 64) {
    const low = turn(back(15), 7) ^ turn(back(15), 18) ^ (back(15) >>> 3);
    const high = turn(back(2), 17) ^ turn(back(2), 19) ^ (back(2) >>> 10);
    words.push((back(16) + low + back(7) + high) | 0);
  }
  return constants.reduce(([a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0], constant, round) => {
    const first =
      h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g)) + constant + (words[round] as number);
    const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
  }, hash);
}
