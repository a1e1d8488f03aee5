import type { VNode } from 'preact';
import { LossBar, NoResult, Notation, Notes, ResultTable } from './figures';
import { DesignForm } from './form/DesignForm';
import { FileBar } from './form/FileBar';
import type { View } from './useView';

export function Sidebar({ view }: { view: View }): VNode {
  const { solved, act } = view;
  return (
    <main class="sidebar">
      <FileBar view={view} />
      <DesignForm view={view} />
      <h1 class="headline" aria-live="polite">
        <Notation text={solved?.summary.headline ?? 'Q_sp = –'} />
      </h1>
      {solved ? (
        <>
          <ResultTable label="Key figures" models={solved.summary.models} rows={solved.summary.keyRows} />
          <LossBar solved={solved} />
          <Notes summary={solved.summary} />
        </>
      ) : (
        <NoResult />
      )}
      <div class="buttons">
        <button class="wide" onClick={() => act('openWorkbench')}>
          Open Workbench
        </button>
        <button class="secondary" disabled={!solved} onClick={() => act('insertAnnotation')}>
          Insert Annotation
        </button>
        <button class="secondary" disabled={!solved} onClick={() => act('copy')}>
          Copy
        </button>
      </div>
      {solved && <p class="quiet small">{solved.summary.assumptions.join(' ')}</p>}
    </main>
  );
}
