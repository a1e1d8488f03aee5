import { useEffect, useState } from 'preact/hooks';
import { once } from '../../common/memo';

declare global {
  interface Window {
    /** The typesetter's bundle sets this. It draws TeX into an element, with MathML for screen readers. */
    typeset?: (tex: string, element: HTMLElement) => void;
  }
}

export type TypesetterState = 'loading' | 'ready' | 'failed';

/** The typesetter's files lie beside the page's own script, whose nonce lets them run. */
const pageScript = document.currentScript as HTMLScriptElement;
const addressOf = (name: string): string => new URL(name, pageScript.src).href;

function addToPage(element: HTMLElement): Promise<unknown> {
  return new Promise((resolve, reject) => {
    element.onload = resolve;
    element.onerror = reject;
    document.head.append(element);
  });
}

const loadTypesetter = once(() => {
  const sheet = document.createElement('link');
  sheet.rel = 'stylesheet';
  sheet.href = addressOf('typesetter.css');
  const script = document.createElement('script');
  script.nonce = pageScript.nonce;
  script.src = addressOf('typesetter.js');
  return Promise.all([addToPage(sheet), addToPage(script)]);
});

/** Loads the typesetter on first use. */
export function useTypesetter(): TypesetterState {
  const [state, setState] = useState<TypesetterState>(window.typeset ? 'ready' : 'loading');
  useEffect(() => {
    loadTypesetter().then(
      () => setState('ready'),
      () => setState('failed'),
    );
  }, []);
  return state;
}
