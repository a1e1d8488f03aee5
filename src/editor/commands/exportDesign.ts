import * as vscode from 'vscode';
import { type Design, requireSound } from '../../design/design';
import { EXPORT_FORMATS } from '../../formats/exports';
import { modelUsed } from '../../formats/provenance';
import { inputsLine, summarise } from '../../present/summary';
import { evaluate } from '../../study/evaluate';
import { saveAs } from '../files';

export async function exportDesign(design: Design): Promise<void> {
  const evaluation = evaluate(requireSound(design));
  const items = EXPORT_FORMATS.map((format) => ({
    format,
    label: format.label,
    description: format.description,
  }));
  const options = {
    title: `Export, from ${modelUsed(evaluation)}`,
    placeHolder: inputsLine(summarise(evaluation)),
  };
  const format = (await vscode.window.showQuickPick(items, options))?.format;
  if (!format) return;
  const stem =
    design.name
      ?.replace(/[^\p{L}\d]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60) || 'patch';
  await saveAs(`${stem}.${format.extension}`, format.write(evaluation), `, from ${modelUsed(evaluation)}`);
}
