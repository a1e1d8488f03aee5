// How the accuracy tables are printed.
const percent = (ratio, digits) => `${ratio < 1 ? '−' : '+'}${Math.abs(100 * (ratio - 1)).toFixed(digits)}`;

function printTable([header, ...rows]) {
  const lines = [header, header.map((_, i) => (i ? '--:' : '---')), ...rows];
  console.log(lines.map((cells) => `| ${cells.join(' | ')} |\n`).join(''));
}

module.exports = { percent, printTable };
