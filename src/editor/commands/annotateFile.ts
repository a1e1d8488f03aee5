import * as vscode from 'vscode';
import type { TextEdit } from '../../common/text';
import { refuse } from '../../design/problem';
import type { Unit } from '../../design/units';
import type { Proposal } from '../../edit/proposals';
import { tagEdit } from '../../edit/tagEdit';
import { checkFileSize } from '../../read/limits';
import { kindOfFile } from '../../read/recognise';
import type { Context } from '../context';
import { partOf } from '../documents';
import { withoutLinks } from '../messages';

const TITLE = 'Annotate This File';

async function chooseProposals(
  proposals: readonly Proposal[],
  document: vscode.TextDocument,
): Promise<Proposal[] | undefined> {
  const items = proposals.map((proposal) => {
    const { key, unit, unitChoices, line, caution, isRecommended } = proposal;
    return {
      proposal,
      label: withoutLinks(line.text.trim()),
      description: `line ${document.positionAt(line.start).line + 1}`,
      detail: `@patchq ${key}${unit ? ` ${unit.symbol}` : ''}${unitChoices.length > 0 ? ' (its unit is asked next)' : ''}${caution ? `. ${caution}` : ''}`,
      picked: isRecommended,
    };
  });
  const placeHolder = 'These are guessed from names. Tick the ones that are right.';
  const chosen = await vscode.window.showQuickPick(items, {
    title: TITLE,
    placeHolder,
    canPickMany: true,
    ignoreFocusOut: true,
  });
  return chosen?.map(({ proposal }) => proposal);
}

async function askUnit({ key, line, unitChoices }: Proposal): Promise<Unit | undefined> {
  const items = unitChoices.map((unit) => ({ label: unit.symbol, unit }));
  const options = {
    title: `${TITLE}: which unit is this ${key} in?`,
    placeHolder: line.text.trim(),
    ignoreFocusOut: true,
  };
  return (await vscode.window.showQuickPick(items, options))?.unit;
}

export async function annotateFile({ documents, workers }: Context): Promise<void> {
  const document =
    vscode.window.activeTextEditor?.document ?? refuse('no-file', 'Open the file to annotate first.');
  if (kindOfFile(document.uri.path) !== 'annotated')
    refuse('no-annotations', 'This file is read whole and needs no tags.');
  const { version } = document;
  const part = partOf(document);
  checkFileSize(part.text.length);
  const tagged = (await documents.snapshotOf(document)?.ask('outline', null))?.sharedNames ?? [];
  const proposals = await workers.quick.run('proposeTags', { part, tagged });
  if (proposals.length === 0) {
    void vscode.window.showInformationMessage(
      'No untagged value here has a name that looks like a patch parameter. Tag one by hand, with a comment such as: @patchq height mm',
    );
    return;
  }
  const edits: TextEdit[] = [];
  for (const proposal of (await chooseProposals(proposals, document)) ?? []) {
    const mustAsk = proposal.unitChoices.length > 0;
    const unit = mustAsk ? await askUnit(proposal) : proposal.unit;
    if (mustAsk && !unit) return;
    edits.push(tagEdit(proposal, unit));
  }
  if (edits.length === 0) return;
  if (document.version !== version)
    refuse('changed', 'The file changed meanwhile, so nothing was added. Run the command again.');
  const workspaceEdit = new vscode.WorkspaceEdit();
  for (const { range, text } of edits)
    workspaceEdit.insert(document.uri, document.positionAt(range.start), text);
  await vscode.workspace.applyEdit(workspaceEdit);
}
