import * as vscode from 'vscode';
import type { Design } from '../../design/design';
import { DRAWN_DETAILS } from '../../drawing/details';
import { EXPORT_FORMATS, isBoardFile } from '../../formats/exportFormats';
import { buildableArtwork, buildWarnings } from '../../formats/fabrication/buildable';
import { exportRemark } from '../../present/assumptions';
import { modelUsed } from '../../present/results';
import { inputsLine, summarise } from '../../present/summary';
import type { Context } from '../context';
import { saveAs } from '../files';

export async function exportDesign({ analyses, workers }: Context, design: Design): Promise<void> {
  const evaluation = await analyses.evaluate(design, DRAWN_DETAILS);
  const isAsBuilt = evaluation.analysis.asked.includes('asBuilt');
  const items = EXPORT_FORMATS.map((format) => ({
    format,
    label: format.label,
    description: isBoardFile(format.id) && !isAsBuilt ? 'Needs a board: add board=auto' : format.description,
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
  const content = await workers.quick.run('export', { format: format.id, evaluation });
  const warnings = isBoardFile(format.id) ? buildWarnings(buildableArtwork(evaluation)) : [];
  const remarks = [exportRemark(format.id === 'dxf', evaluation), ...warnings.map(({ message }) => message)];
  await saveAs(`${stem}.${format.extension}`, content, remarks.join(' '));
}
