import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { k4 } from '../test/graphs.js';
import { folder, names, scratch, version } from './packages.js';

const run = (cwd, program, args, input) => execFileSync(program, args, { cwd, input, encoding: 'utf8' });
const here = `${process.platform}_${{ x64: 'amd64' }[process.arch] ?? process.arch}`;

test('every package has its checksum', () => {
  const checked = run(folder, 'sha256sum', ['--check', 'checksums.txt']).trim().split('\n');
  assert.deepEqual(checked.sort(), names.filter((name) => name !== 'checksums.txt').map((name) => `${name}: OK`).sort());
});

/** How each system's programs start, and the number of each processor in their headers. */
const formats = {
  linux: { magic: '7f454c46', processor: (program) => program.readUInt16LE(18), amd64: 0x3e, arm64: 0xb7 },
  darwin: { magic: 'cffaedfe', processor: (program) => program.readUInt32LE(4), amd64: 0x01000007, arm64: 0x0100000c },
  windows: { magic: '4d5a9000', processor: (program) => program.readUInt16LE(program.readUInt32LE(60) + 4), amd64: 0x8664, arm64: 0xaa64 },
};

const archives = names.map((name) => /^tricolor_.+_(linux|darwin|windows)_(\w+)\.(tar\.gz|zip)$/.exec(name)).filter(Boolean);

test('there is a command for this machine', () => assert.ok(archives.some(([, system, arch]) => `${system}_${arch}` === here)));

for (const [name, system, arch] of archives) {
  test(name, () => {
    const [place, archive, format] = [scratch(), join(folder, name), formats[system]];
    if (system === 'windows') run(place, 'unzip', ['-q', archive]);
    else run(place, 'tar', ['-xzf', archive]);
    const program = readFileSync(join(place, system === 'windows' ? 'tricolor.exe' : 'tricolor'));
    assert.deepEqual([program.toString('hex', 0, 4), format.processor(program)], [format.magic, format[arch]]);
    const notices = readFileSync(join(place, 'licenses.txt'), 'utf8');
    for (const work of ['The Go Authors', 'golang.org/x/image', 'SIL OPEN FONT LICENSE']) assert.ok(notices.includes(work), work);
    if (`${system}_${arch}` !== here) return;

    assert.ok(run(place, './tricolor', ['version']).startsWith(`tricolor ${version}`));
    assert.equal(JSON.parse(run(place, './tricolor', ['solve', '--json', '-'], k4)).status, 'unsolvable');
    assert.match(run(place, './tricolor', ['render', '-'], k4), /^<svg/);
  });
}
