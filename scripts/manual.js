// Makes the page that VS Code shows for the extension: the README, and after it every page that it leads to.
// That page drops any link or picture that is neither on the web nor a place in the page itself, even a data: address.
const fs = require('node:fs');
const path = require('node:path');
const { marked } = require('marked');

const FIRST_PAGE = 'README.md';

const isOnWeb = (address) => /^https?:/.test(address);

/** Gives the name by which a link finds a heading, as GitHub and VS Code's preview make it. */
const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

const anchorOf = (page, slug) => [page.toLowerCase().replace(/\W/g, '-'), slug].filter(Boolean).join('--');
const anchorTag = (page, slug) => `<a id="${anchorOf(page, slug)}"></a>`;

/** A link to a page becomes one to its place in the manual. A link to any other file leaves only its words. */
function rewriteLink({ href, text, raw }, page, pages) {
  if (isOnWeb(href)) return raw;
  const [file, slug] = decodeURI(href).split('#');
  const target = file ? path.posix.join(path.posix.dirname(page), file) : page;
  if (!target.endsWith('.md')) return text;
  pages.add(target);
  return `[${text}](#${anchorOf(target, slug)})`;
}

/** A link that runs over two lines of a list is indented in the block, but not in its own token. */
function replaceToken(markdown, token, replacement) {
  const pattern = token.raw.replace(/[^\w\s]/g, '\\$&').replace(/\s+/g, '[\\s>]+');
  return markdown.replace(new RegExp(pattern), () => replacement);
}

function rewriteBlock(block, page, pages) {
  if (block.type === 'def') return '';
  let markdown = block.raw;
  marked.walkTokens([block], (token) => {
    if (token.type === 'link') markdown = replaceToken(markdown, token, rewriteLink(token, page, pages));
    if (token.type === 'image' && !isOnWeb(token.href)) markdown = replaceToken(markdown, token, '');
  });
  if (block.type !== 'heading') return markdown;
  return markdown.replace(/^#+ /, (hashes) => hashes + anchorTag(page, slugOf(block.text)));
}

/** `read` gives the text of a page, from its path in the project. */
function manualFrom(read) {
  const pages = new Set([FIRST_PAGE]);
  const parts = [];
  // The loop also reaches the pages that are added on the way.
  for (const page of pages) {
    const blocks = marked.lexer(read(page)).map((block) => rewriteBlock(block, page, pages));
    parts.push(`${anchorTag(page)}\n\n${blocks.join('').trim()}\n`);
  }
  return parts.join('\n---\n\n');
}

if (require.main === module) {
  const root = path.join(__dirname, '..');
  const manual = manualFrom((page) => fs.readFileSync(path.join(root, page), 'utf8'));
  fs.mkdirSync(path.join(root, 'out'), { recursive: true });
  fs.writeFileSync(path.join(root, 'out', 'manual.md'), manual);
}

module.exports = { manualFrom };
