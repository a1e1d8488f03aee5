import type * as vscode from 'vscode';
import type { Design } from '../design/design';
import type { Form } from '../design/form';
import type { Analyses } from './analyses';
import type { Documents } from './documents';
import type { Settings } from './settings';
import type { Workers } from './workers';

/** A form goes with the design that it comes to, so that its text need not be read again. */
export interface ShownDesign {
  readonly form: Form;
  readonly design: Design;
}

/** The editor's features share these. */
export interface Context {
  readonly extension: vscode.ExtensionContext;
  readonly settings: Settings;
  readonly workers: Workers;
  readonly documents: Documents;
  readonly analyses: Analyses;
  /** Commands fall back on the design that was last seen in a view or the palette. */
  readonly recent: { shown: ShownDesign | undefined };
}
