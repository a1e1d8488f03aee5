import type { ComponentChildren, VNode } from 'preact';
import type { View } from '../useView';

/** The view's own main button, then those that both views have. */
export function Actions({
  view: { solved, act },
  children,
}: {
  view: View;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="buttons">
      {children}
      <button class="secondary" disabled={!solved} onClick={() => act('insertAnnotation')}>
        Insert Annotation
      </button>
      <button class="secondary" disabled={!solved} onClick={() => act('copy')}>
        Copy
      </button>
    </div>
  );
}
