const fs = require('node:fs');
const path = require('node:path');

/** Gathers the licences of the libraries that went into the bundles, which must travel with them. */
function writeNotices(inputs, target) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
  fs.writeFileSync(target, notices.join(`\n${'-'.repeat(80)}\n\n`));
}

module.exports = { writeNotices };
