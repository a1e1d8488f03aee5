import * as vscode from 'vscode';
import { rangeAt } from '../../common/text';
import { runInSlices, type Work } from '../../common/work';
import { identityOf, type Problem } from '../../design/problem';
import { outcomeOf } from '../../present/outcome';
import type { PlacedDesign } from '../../read/designFile';
import type { Context } from '../context';
import { siblingsOf } from '../documents';
import type { Snapshot } from '../snapshot';

const DEBOUNCE_MILLISECONDS = 200;
/** In a file with more designs than this, only those in view are solved. */
const MOST_SOLVED = 200;
/** VS Code shows no more than this for one file. */
const MOST_DIAGNOSTICS = 1000;
const MANY_DESIGNS = 5000;
/** Old versions, logs and input boxes, where there is nothing to mend. */
const IGNORED_SCHEMES = ['git', 'output', 'debug', 'vscode-scm', 'vscode', 'comment'];

/** Sound designs whose file has nothing to mend get these in the hover, but no wavy line. */
const QUIET_CODES = [
  'no-loss-tangent',
  'thick-substrate',
  'probe-shift',
  'no-full-wave',
  'unchecked-permeability',
];

export function toDiagnostic(
  snapshot: Snapshot,
  problem: Problem,
): { uri: vscode.Uri; diagnostic: vscode.Diagnostic } {
  const { Error, Warning, Hint } = vscode.DiagnosticSeverity;
  const { document, range } = snapshot.locate(problem.range ?? rangeAt(0));
  const diagnostic = new vscode.Diagnostic(
    range,
    problem.message,
    { error: Error, warning: Warning, info: Hint }[problem.severity],
  );
  diagnostic.source = 'Patch Q';
  diagnostic.code = problem.code;
  if (problem.related) {
    const other = snapshot.locate(problem.related);
    diagnostic.relatedInformation = [
      new vscode.DiagnosticRelatedInformation(
        new vscode.Location(other.document.uri, other.range),
        'Also given here',
      ),
    ];
  }
  return { uri: document.uri, diagnostic };
}

function designsToSolve(snapshot: Snapshot): Set<PlacedDesign> {
  if (snapshot.file.designs.length <= MOST_SOLVED) return new Set(snapshot.file.designs);
  const editors = vscode.window.visibleTextEditors.filter(({ document }) =>
    snapshot.documents.includes(document),
  );
  return new Set(
    editors.flatMap(({ document, visibleRanges }) =>
      visibleRanges.flatMap((range) => snapshot.designsIn(document, range)),
    ),
  );
}

function* findProblems(snapshot: Snapshot): Work<Problem[]> {
  const { designs, problems } = snapshot.file;
  const solved = designsToSolve(snapshot);
  const found = new Map<string, Problem>();
  const note = (more: readonly Problem[]): void => {
    for (const problem of more)
      if (!QUIET_CODES.includes(problem.code)) found.set(identityOf(problem), problem);
  };
  note(problems);
  for (const placed of solved) {
    note(outcomeOf(placed.read()).problems);
    yield 0;
  }
  for (const [index, placed] of designs.entries()) {
    if (found.size >= MOST_DIAGNOSTICS) break;
    if (!solved.has(placed)) note(placed.read().problems.filter(({ severity }) => severity !== 'info'));
    yield index / designs.length;
  }
  return [...found.values()].slice(0, MOST_DIAGNOSTICS);
}

export function registerDiagnostics({ documents, settings }: Context): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('patchq');
  /** The latest request for each document. Any earlier one stops when it sees that it is no longer here. */
  const latest = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  const partlySolved = new WeakSet<vscode.TextDocument>();

  async function update(document: vscode.TextDocument, isCancelled: () => boolean): Promise<void> {
    const snapshot = await documents.read(document);
    const count = snapshot?.file.designs.length ?? 0;
    if (count > MOST_SOLVED) partlySolved.add(document);
    else partlySolved.delete(document);
    const checking = snapshot && runInSlices(findProblems(snapshot), { isCancelled });
    if (checking && count > MANY_DESIGNS)
      void vscode.window.withProgress(
        { location: vscode.ProgressLocation.Window, title: 'Patch Q: checking designs' },
        () => checking,
      );
    const problems = (await checking) ?? [];
    if (isCancelled()) return;
    const found = snapshot ? problems.map((problem) => toDiagnostic(snapshot, problem)) : [];
    for (const { uri } of siblingsOf(document)) {
      const own = found.filter((each) => each.uri === uri).map(({ diagnostic }) => diagnostic);
      if (own.length > 0 || collection.has(uri)) collection.set(uri, own);
    }
  }

  function forget(document: vscode.TextDocument): void {
    clearTimeout(latest.get(document));
    latest.delete(document);
  }

  function schedule(document: vscode.TextDocument): void {
    if (IGNORED_SCHEMES.includes(document.uri.scheme)) return;
    const [first] = siblingsOf(document);
    forget(first);
    const timer = setTimeout(
      () => void update(first, () => latest.get(first) !== timer),
      DEBOUNCE_MILLISECONDS,
    );
    latest.set(first, timer);
  }

  const scheduleAll = (): void => vscode.workspace.textDocuments.forEach(schedule);
  scheduleAll();
  return vscode.Disposable.from(
    collection,
    { dispose: () => [...latest.keys()].forEach(forget) },
    settings.onDidChange(scheduleAll),
    vscode.workspace.onDidOpenTextDocument(schedule),
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && schedule(document),
    ),
    vscode.workspace.onDidChangeNotebookDocument(
      ({ notebook, contentChanges }) =>
        contentChanges.length > 0 && notebook.cellCount > 0 && schedule(notebook.cellAt(0).document),
    ),
    vscode.window.onDidChangeTextEditorVisibleRanges(
      ({ textEditor }) => partlySolved.has(textEditor.document) && schedule(textEditor.document),
    ),
    vscode.window.onDidChangeActiveTextEditor(
      (editor) => editor && partlySolved.has(editor.document) && schedule(editor.document),
    ),
    vscode.workspace.onDidCloseTextDocument((document) => {
      forget(document);
      collection.delete(document.uri);
    }),
  );
}
