import assert from 'node:assert/strict';
import { manualFrom } from '../../../scripts/manual';

const manualOf = (pages) => manualFrom((page) => pages[page]);

describe('the packaged manual', () => {
  it('holds each page that the README leads to, once, with links to its places', () => {
    const manual = manualOf({
      'README.md': '# Top\n\n| Page |\n| --- |\n| [One](docs/one.md) |\n',
      'docs/one.md': '# One\n\n- See [the\n  steps](how/two.md#from-a-trace) and [above](#one).\n',
      'docs/how/two.md': '## From a `trace`\n\n[Back][home]\n\n[home]: ../../README.md\n',
      'docs/unlinked.md': '# Unlinked',
    });
    assert.deepEqual(manual.match(/(?<=id=")[^"]+/g), [
      'readme-md',
      'readme-md--top',
      'docs-one-md',
      'docs-one-md--one',
      'docs-how-two-md',
      'docs-how-two-md--from-a-trace',
    ]);
    assert.deepEqual(manual.match(/(?<=\]\()[^)]+/g), [
      '#docs-one-md',
      '#docs-how-two-md--from-a-trace',
      '#docs-one-md--one',
      '#readme-md',
    ]);
  });

  it('drops the project’s pictures and links to its other files, and keeps code and the web’s links', () => {
    const kept = '[web](https://example.com/a.md)\n\n```\n[code](a.md) ![code](a.png)\n```\n';
    assert.equal(
      manualOf({ 'README.md': `![A hover](hover.png)\n\nOpen [\`a.py\`](examples/a.py). ${kept}` }),
      `<a id="readme-md"></a>\n\nOpen \`a.py\`. ${kept}`,
    );
  });
});
