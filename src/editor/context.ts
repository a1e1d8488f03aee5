import type * as vscode from 'vscode';
import type { Form } from '../design/form';
import type { Documents } from './documents';
import type { Settings } from './settings';

/** What the editor's features share. */
export interface Context {
  readonly extension: vscode.ExtensionContext;
  readonly settings: Settings;
  readonly documents: Documents;
  /** The design last seen in a view or the palette, which commands fall back on. */
  readonly recent: { form: Form | undefined };
}
