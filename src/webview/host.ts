import type { FromView, ToView } from './protocol';

const editor = acquireVsCodeApi<unknown>();

export const post = (message: FromView): void => editor.postMessage(message);
export const storedState = (): unknown => editor.getState();
export const storeState = (state: object): void => void editor.setState(state);

/** Returns the way to stop listening. */
export function listen(receive: (message: ToView) => void): () => void {
  const onMessage = ({ data, origin }: MessageEvent): void => {
    if (origin === window.origin && typeof data?.type === 'string') receive(data);
  };
  window.addEventListener('message', onMessage);
  return () => window.removeEventListener('message', onMessage);
}
