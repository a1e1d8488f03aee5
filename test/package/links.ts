// Finds the links and pictures of a Markdown page that lead nowhere.
import { posix } from 'node:path';
import { marked } from 'marked';

const isOnWeb = (address) => /^https?:\/\//.test(address);
const htmlOf = (markdown) => marked.parse(markdown, { async: false });
const attributesIn = (html, names) =>
  [...html.matchAll(new RegExp(`<\\w[^>]*?\\s(?:${names})=["']([^"']*)`, 'g'))].map((match) => match[1]);

/** VS Code's page for an extension keeps only the web's addresses and the page's own ids, and gives headings none. */
export function deadOnDetailsPage(markdown) {
  const html = htmlOf(markdown);
  const places = attributesIn(html, 'id').map((id) => `#${id}`);
  return attributesIn(html, 'href|src').filter(
    (address) => !isOnWeb(address) && !places.includes(decodeURI(address)),
  );
}

function hasHeading(markdown, slug) {
  const letters = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return marked
    .lexer(markdown)
    .some((token) => token.type === 'heading' && letters(token.text) === letters(slug));
}

/** `files` maps each path in a package to its bytes. The page is read from among them, as by a preview. */
export function deadAmongFiles(page, files) {
  const textOf = (path) => Buffer.from(files[path]).toString();
  const isThere = (address) => {
    const [file, slug] = decodeURI(address).split('#');
    const target = file ? posix.join(posix.dirname(page), file) : page;
    if (target in files) return !slug || hasHeading(textOf(target), slug);
    return Object.keys(files).some((path) => path.startsWith(posix.join(target, '/')));
  };
  return attributesIn(htmlOf(textOf(page)), 'href|src')
    .filter((address) => !isOnWeb(address) && !isThere(address))
    .map((address) => `${page}: ${address}`);
}
