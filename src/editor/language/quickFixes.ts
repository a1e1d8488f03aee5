import * as vscode from 'vscode';
import { designsAt } from '../../read/designFile';
import type { Problem } from '../../design/problem';
import { outcomeOf } from '../../present/outcome';
import { radiusFix } from '../../edit/radiusFix';
import type { Context } from '../context';
import { withoutLinks } from '../messages';
import type { Snapshot } from '../snapshot';
import { toDiagnostic } from './diagnostics';

function problemsNear(snapshot: Snapshot, document: vscode.TextDocument, range: vscode.Range): Problem[] {
  const designs = [
    ...designsAt(snapshot.file, snapshot.offsetOf(document, range.start), 3),
    snapshot.designAt(document, range.start) ?? [],
  ].flat();
  const ofDesigns = [...new Set(designs)].flatMap((placed) => {
    const { evaluation, problems } = outcomeOf(placed.read());
    return problems.map((problem) => {
      const fix = problem.code === 'target-out-of-band' && evaluation && radiusFix(evaluation, snapshot.text);
      return fix ? { ...problem, fixes: [fix] } : problem;
    });
  });
  return [...snapshot.file.problems, ...ofDesigns];
}

export function quickFixProvider({ documents }: Context): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range) {
      const snapshot = await documents.read(document);
      if (!snapshot) return undefined;
      const actions = new Map<string, vscode.CodeAction>();
      for (const problem of problemsNear(snapshot, document, range)) {
        if (!problem.fixes?.length) continue;
        const { uri, diagnostic } = toDiagnostic(snapshot, problem);
        if (
          uri !== document.uri ||
          diagnostic.range.end.line < range.start.line ||
          diagnostic.range.start.line > range.end.line
        )
          continue;
        for (const fix of problem.fixes) {
          const action = new vscode.CodeAction(withoutLinks(fix.title), vscode.CodeActionKind.QuickFix);
          // Among several units, none is preferred: only the writer knows.
          Object.assign(action, {
            edit: snapshot.workspaceEdit([fix]),
            diagnostics: [diagnostic],
            isPreferred: problem.fixes.length === 1,
          });
          actions.set(`${fix.range.start} ${fix.title}`, action);
        }
      }
      return [...actions.values()];
    },
  };
}
