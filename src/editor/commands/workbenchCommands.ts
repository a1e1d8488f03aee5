// The commands that start from "the design at hand".
import * as vscode from 'vscode';
import { designOfForm } from '../../design/form';
import { refuse } from '../../design/problem';
import { asLink } from '../../webview/protocol';
import type { Context } from '../context';
import { designInEditor, linkTo } from '../links';
import { registerCommand } from '../messages';
import { pickTouchstone } from '../files';
import type { WorkbenchPanel } from '../views/workbenchPanel';
import { exportDesign } from './exportDesign';

export function registerWorkbenchCommands(
  { documents, settings, recent }: Context,
  workbench: WorkbenchPanel,
): vscode.Disposable {
  async function openWorkbench(argument?: unknown): Promise<void> {
    const found = asLink(argument) ? undefined : await designInEditor(documents);
    const link = asLink(argument) ?? (found && linkTo(found));
    if (link) workbench.follow(link);
    else workbench.open(workbench.isOpen ? undefined : recent.form);
  }

  async function exportAtHand(): Promise<void> {
    const found = workbench.activeForm ? undefined : await designInEditor(documents);
    const form = workbench.activeForm ?? recent.form;
    const design = found?.placed.read() ?? (form && designOfForm(form, settings.catalogue));
    await exportDesign(
      design ??
        refuse('no-design', 'There is no design to export. Put the cursor on one, or open the workbench.'),
    );
  }

  async function fitTouchstone(argument?: unknown): Promise<void> {
    const active = vscode.window.activeTextEditor?.document.uri;
    const uri =
      argument instanceof vscode.Uri
        ? argument
        : active && /\.s[12]p$/i.test(active.path)
          ? active
          : await pickTouchstone();
    if (!uri) return;
    if (!workbench.isOpen) await openWorkbench();
    workbench.showMeasurement(uri);
  }

  return vscode.Disposable.from(
    registerCommand('patchq.openWorkbench', openWorkbench),
    registerCommand('patchq.export', exportAtHand),
    registerCommand('patchq.fitTouchstone', fitTouchstone),
  );
}
