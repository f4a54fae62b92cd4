// Runs a strategy once on PineTS at its defaults. Prints the seconds and the closed trades.
// Usage: node pinets.mjs SCRIPT CANDLES, from a folder that has the package. CANDLES holds five columns of doubles.
import { readFileSync } from 'node:fs';
import { PineTS } from 'pinets';

const [script, file] = process.argv.slice(2);
const values = new Float64Array(new Uint8Array(readFileSync(file)).buffer);
const count = values.length / 5;
const day = 86_400_000;
const bars = Array.from({ length: count }, (_, bar) => {
  const [open, high, low, close, volume] = [0, 1, 2, 3, 4].map((column) => values[column * count + bar]);
  return { openTime: bar * day, closeTime: (bar + 1) * day - 1, open, high, low, close, volume };
});
const source = readFileSync(script, 'utf8');
const start = performance.now();
const { strategy } = await new PineTS(bars, 'SIMULATED', 'D').run(source);
console.log((performance.now() - start) / 1000, strategy.closedtrades.length);
