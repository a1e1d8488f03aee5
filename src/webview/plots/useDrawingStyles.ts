import { useLayoutEffect } from 'preact/hooks';
import { once } from '../../common/memo';
import { drawingStyles, type Palette } from '../../drawing/styles';

const THEME: Palette = {
  ink: 'var(--vscode-foreground)',
  quiet: 'var(--quiet)',
  paper: 'var(--vscode-editor-background)',
  blue: 'var(--blue)',
  orange: 'var(--orange)',
  green: 'var(--green)',
  pink: 'var(--pink)',
};

/** The page's policy bars a style element, but not a sheet that a script builds. */
const adoptStyles = once(() => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(drawingStyles(THEME));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return sheet;
});

export function useDrawingStyles(): void {
  useLayoutEffect(() => void adoptStyles(), []);
}
