import { render, type VNode } from 'preact';
import { Sidebar } from './Sidebar';
import { useView } from './useView';
import { Workbench } from './Workbench';

const root = document.getElementById('root') as HTMLElement;

function App(): VNode | null {
  const view = useView();
  if (!view) return null;
  return root.dataset.view === 'workbench' ? <Workbench view={view} /> : <Sidebar view={view} />;
}

render(<App />, root);
