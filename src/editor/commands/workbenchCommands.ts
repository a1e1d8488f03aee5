// The commands that start from "the design at hand".
import * as vscode from 'vscode';
import { designOfForm } from '../../design/form';
import { refuse } from '../../design/problem';
import { asLink } from '../../webview/protocol';
import type { Context } from '../context';
import { designInEditor, linkTo } from '../links';
import { pickTouchstone } from '../files';
import type { WorkbenchPanel } from '../views/workbenchPanel';
import { exportDesign } from './exportDesign';

export async function openWorkbench(
  { documents, recent }: Context,
  workbench: WorkbenchPanel,
  argument?: unknown,
): Promise<void> {
  const given = asLink(argument);
  const found = given ? undefined : await designInEditor(documents);
  const link = given ?? (found && linkTo(found));
  if (link) workbench.follow(link);
  else workbench.open(workbench.isOpen ? undefined : recent.form);
}

export async function exportAtHand(
  { documents, settings, recent }: Context,
  workbench: WorkbenchPanel,
): Promise<void> {
  const found = workbench.activeForm ? undefined : await designInEditor(documents);
  const form = workbench.activeForm ?? recent.form;
  const design = found?.placed.read() ?? (form && designOfForm(form, settings.catalogue));
  await exportDesign(
    design ??
      refuse('no-design', 'There is no design to export. Put the cursor on one, or open the workbench.'),
  );
}

export async function fitTouchstone(
  context: Context,
  workbench: WorkbenchPanel,
  argument: unknown,
): Promise<void> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const atHand =
    argument instanceof vscode.Uri ? argument : active && /\.s[12]p$/i.test(active.path) && active;
  const uri = atHand || (await pickTouchstone());
  if (!uri) return;
  if (!workbench.isOpen) await openWorkbench(context, workbench);
  workbench.showMeasurement(uri);
}
