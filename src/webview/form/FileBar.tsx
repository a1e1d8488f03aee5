import type { VNode } from 'preact';
import type { View } from '../useView';

/** Says which file's design is shown, and offers the ways back to it and away from it. */
export function FileBar({ view }: { view: View }): VNode | null {
  const { followed, unapplied, act, setForm } = view;
  if (!followed) return null;
  const hasChanges = Object.keys(unapplied).length > 0;
  // Those that already stand beside a field are not told twice.
  const unmarked = followed.errors.filter(
    (error) => !view.design.problems.some(({ message }) => message === error),
  );
  return (
    <div class="file-bar">
      <p>
        <span class="quiet">Following </span>
        <button class="link" title="Show in the file" onClick={() => act('reveal')}>
          {followed.label}
        </button>
      </p>
      {unmarked.map((message) => (
        <p key={message} class="note error" role="alert">
          {message}
        </p>
      ))}
      {followed.unusedColumns?.map((message) => (
        <p key={message} class="note warning">
          {message}
        </p>
      ))}
      <div class="buttons">
        {hasChanges && (
          <button disabled={!view.solved} onClick={() => act('apply')}>
            Apply to file
          </button>
        )}
        {hasChanges && (
          <button class="link" onClick={() => setForm(followed.form)}>
            Revert
          </button>
        )}
        <button class="link" onClick={() => act('unlink')}>
          Back to my design
        </button>
      </div>
    </div>
  );
}
