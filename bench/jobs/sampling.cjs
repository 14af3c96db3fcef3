// Prints the time of sampleEdges for each request, in plain Node or as a Jest test.
const { writeSync } = require('node:fs');
const { sampleEdges } = require('fast-check-planar');

function timeOf([family, constraints]) {
  const round = () => {
    const start = performance.now();
    for (let index = 0; index < 1000; index++) sampleEdges(family, { ...constraints, seed: 'bench', index });
    return (performance.now() - start) / 1000;
  };
  return Math.min(...Array.from({ length: 6 }, round));
}

const run = () => void writeSync(1, JSON.stringify(JSON.parse(process.env.REQUESTS).map(timeOf)));
if (globalThis.test) globalThis.test('sampling', run, 600_000);
else run();
