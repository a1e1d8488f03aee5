// The entry of a bundle of its own, so that only the Working tab pays for KaTeX and its fonts.
import katex from 'katex';

/** This builds elements, since the page's policy would drop the inline styles of KaTeX's markup. */
window.typeset = (tex, element) => katex.render(`\\displaystyle ${tex}`, element, { throwOnError: false });
