import { fromWire, toWire } from '../common/wire';
import { fieldsOf, type FromView, type ToView } from './protocol';

const editor = acquireVsCodeApi<unknown>();

export const post = (message: FromView): void => editor.postMessage(toWire(message));
export const storedState = (): unknown => editor.getState();
export const storeState = (state: object): void => void editor.setState(state);

const listeners = new Set<(message: ToView) => void>();

window.addEventListener('message', ({ data, origin }) => {
  const message = origin === window.origin ? fieldsOf(fromWire(data)) : {};
  if (typeof message.type === 'string') for (const receive of [...listeners]) receive(message as ToView);
});

/** The function that this returns stops the listening. */
export function listen(receive: (message: ToView) => void): () => void {
  listeners.add(receive);
  return () => void listeners.delete(receive);
}
