// Takes the screenshots of page.html with headless Chromium, and records what pixelmatch counts in them.
// Needs `npm install pixelmatch@7.2.0 pngjs`. Run it in this folder: node record.mjs
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

const pairs = [
    ['clock', 'plain'], ['nudged', 'plain'], ['moved', 'plain'], ['tinted', 'plain'], ['spaced', 'plain'],
    ['glass', 'plain'], ['glass-nudged-tinted', 'glass'],
];

for (const name of new Set(pairs.flat())) {
    execFileSync('chromium', [
        '--headless', '--no-sandbox', '--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND', '--hide-scrollbars',
        '--default-background-color=00000000', '--window-size=520,360', `--screenshot=${name}.png`, `${pathToFileURL('page.html')}#${name}`,
    ], { stdio: 'ignore' });
}

// Specks of a few colours are full of ties, and of edges that meet the border. A screenshot has few of either.
const colors = [[250, 250, 250, 255], [250, 250, 250, 255], [20, 30, 90, 255], [130, 140, 170, 255], [200, 60, 0, 120], [9, 200, 9, 0]];
let seed = 1;
for (const name of ['specks-a', 'specks-b']) {
    const png = new PNG({ width: 23, height: 150 });
    for (let at = 0; at < png.data.length; at += 4) {
        seed = seed * 48271 % 2147483647;
        png.data.set(colors[seed % colors.length], at);
    }
    writeFileSync(`${name}.png`, PNG.sync.write(png));
}
pairs.push(['specks-a', 'specks-b']);

const rows = ['Image\tReference\tThreshold\tPixels'];
for (const pair of pairs) {
    const [image, reference] = pair.map(name => PNG.sync.read(readFileSync(`${name}.png`)));
    for (const threshold of [0, 0.02, 0.1, 0.3]) {
        rows.push([...pair, threshold, pixelmatch(image.data, reference.data, null, image.width, image.height, { threshold })].join('\t'));
    }
}

writeFileSync('pixelmatch.tsv', rows.join('\n') + '\n');
