import type { ExtensionContext } from 'vscode';
import { registerAnnotateFile } from './editor/commands/annotateFile';
import { registerCalculate } from './editor/commands/calculate';
import { registerCopyResult } from './editor/commands/copyResult';
import { registerEvaluateTable } from './editor/commands/evaluateTable';
import { registerInsertAnnotation } from './editor/commands/insertAnnotation';
import { registerWorkbenchCommands } from './editor/commands/workbenchCommands';
import type { Context } from './editor/context';
import { Documents } from './editor/documents';
import { registerCompletion } from './editor/language/completion';
import { registerDiagnostics } from './editor/language/diagnostics';
import { registerHover } from './editor/language/hover';
import { registerInlineResults } from './editor/language/inlineResults';
import { registerQuickFixes } from './editor/language/quickFixes';
import { Settings } from './editor/settings';
import { registerSidebar } from './editor/views/sidebar';
import { WorkbenchPanel } from './editor/views/workbenchPanel';

export function activate(extension: ExtensionContext): void {
  const settings = new Settings();
  const documents = new Documents(settings);
  const context: Context = { extension, settings, documents, recent: { form: undefined } };
  const workbench = new WorkbenchPanel(context);
  extension.subscriptions.push(
    settings,
    documents,
    workbench,
    registerSidebar(context, workbench),
    registerHover(context),
    registerInlineResults(context),
    registerDiagnostics(context),
    registerQuickFixes(context),
    registerCompletion(context),
    registerCalculate(context, workbench),
    registerWorkbenchCommands(context, workbench),
    registerInsertAnnotation(context),
    registerAnnotateFile(context),
    registerEvaluateTable(context),
    registerCopyResult(context),
  );
}
