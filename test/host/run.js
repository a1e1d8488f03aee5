// Runs test/integration in the Node extension host, then in the web one. An argument picks just one.
const path = require('node:path');
const { runInHost } = require('./extensionHost');

async function main() {
  for (const host of process.argv[2] ? [process.argv[2]] : ['node', 'web']) {
    console.log(`\nIn the ${host} extension host`);
    let hasPassed = false;
    const code = await runInHost(host, path.join(__dirname, '../integration/index.ts'), (line) => {
      console.log(line);
      hasPassed ||= /^[1-9]\d* passed, 0 failed/.test(line);
    });
    if (code !== 0 || !hasPassed)
      throw new Error(`The suite did not pass in the ${host} host. PATCHQ_HOST_LOG=1 shows its whole log.`);
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
