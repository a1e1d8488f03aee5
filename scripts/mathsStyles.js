// Makes the style sheet of the Working tab's formulas: KaTeX's rules, with only the fonts that they use inside it.
const fs = require('node:fs');

const FONTS = ['Main-Regular', 'Main-Bold', 'Math-Italic', 'Size2-Regular', 'Size3-Regular', 'Size4-Regular'];

function trimFontFace(rule) {
  const font = FONTS.find((name) => rule.includes(`KaTeX_${name}.woff2`));
  return font ? rule.replace(/src:[^;}]*/, `src: url(fonts/KaTeX_${font}.woff2) format("woff2")`) : '';
}

const onlyNeededFonts = {
  name: 'only-needed-fonts',
  setup(build) {
    build.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, 'utf8').replace(/@font-face\s*{[^}]*}/g, trimFontFace),
      loader: 'css',
    }));
  },
};

module.exports = { onlyNeededFonts };
