// What VS Code sees at activation: stand-ins that load the features when they are first needed.
import * as vscode from 'vscode';
import type { Features } from './features';
import type { Gate } from './gate';
import { COMMANDS, SIDEBAR_VIEW_ID, WORKBENCH_VIEW_TYPE } from './ids';

export type LoadFeatures = () => Promise<Features>;

export function registerLanguageFeatures(
  load: LoadFeatures,
  gate: Gate,
  changed: vscode.EventEmitter<void>,
): vscode.Disposable {
  const { languages, workspace } = vscode;
  const featuresFor = (document: vscode.TextDocument): Promise<Features> | undefined =>
    gate.mayHoldDesigns(document) ? load() : undefined;
  // Diagnostics start with the features, so any design that is open or typed must load them.
  const firstLook = setTimeout(() => workspace.textDocuments.some(featuresFor), 0);
  return vscode.Disposable.from(
    { dispose: () => clearTimeout(firstLook) },
    workspace.onDidOpenTextDocument(featuresFor),
    workspace.onDidChangeTextDocument(({ document }) => featuresFor(document)),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('patchq') && changed.fire()),
    // An edit in one cell can change the designs of another.
    workspace.onDidChangeNotebookDocument(() => changed.fire()),
    languages.registerHoverProvider('*', {
      provideHover: async (...args) => (await featuresFor(args[0]))?.hover.provideHover(...args),
    }),
    languages.registerCodeLensProvider('*', {
      onDidChangeCodeLenses: changed.event,
      provideCodeLenses: async (...args) => (await featuresFor(args[0]))?.lenses.provideCodeLenses(...args),
      resolveCodeLens: async (...args) => (await load()).lenses.resolveCodeLens?.(...args),
    }),
    languages.registerInlayHintsProvider('*', {
      onDidChangeInlayHints: changed.event,
      provideInlayHints: async (...args) => (await featuresFor(args[0]))?.hints.provideInlayHints(...args),
    }),
    languages.registerCodeActionsProvider(
      '*',
      {
        provideCodeActions: async (...args) =>
          (await featuresFor(args[0]))?.quickFixes.provideCodeActions(...args),
      },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    // Not on a space: Enter at the end of an annotation would then accept a key.
    languages.registerCompletionItemProvider(
      '*',
      {
        provideCompletionItems: async (...args) =>
          (await featuresFor(args[0]))?.completion.provideCompletionItems(...args),
      },
      '=',
    ),
  );
}

export function registerCommands(load: LoadFeatures): vscode.Disposable {
  return vscode.Disposable.from(
    ...COMMANDS.map((name) =>
      vscode.commands.registerCommand(`patchq.${name}`, async (argument?: unknown) =>
        (await load()).commands[name](argument),
      ),
    ),
  );
}

export function registerViews(load: LoadFeatures): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.window.registerWebviewViewProvider(SIDEBAR_VIEW_ID, {
      resolveWebviewView: async (view) => (await load()).attachSidebar(view),
    }),
    vscode.window.registerWebviewPanelSerializer(WORKBENCH_VIEW_TYPE, {
      deserializeWebviewPanel: async (panel) => (await load()).restoreWorkbench(panel),
    }),
  );
}
