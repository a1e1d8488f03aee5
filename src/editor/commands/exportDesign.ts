import * as vscode from 'vscode';
import type { Design } from '../../design/design';
import { DRAWN_DETAILS } from '../../drawing/details';
import { EXPORT_FORMATS } from '../../formats/exportFormats';
import { exportRemark } from '../../present/assumptions';
import { modelUsed } from '../../present/results';
import { inputsLine, summarise } from '../../present/summary';
import type { Context } from '../context';
import { saveAs } from '../files';

export async function exportDesign({ analyses, workers }: Context, design: Design): Promise<void> {
  const evaluation = await analyses.evaluate(design, DRAWN_DETAILS);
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
  const text = await workers.quick.run('export', { format: format.id, evaluation });
  await saveAs(`${stem}.${format.extension}`, text, exportRemark(format.id === 'dxf', evaluation));
}
