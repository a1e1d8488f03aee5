import * as vscode from 'vscode';
import type { Design } from '../../design/design';
import { designOfForm, type Form } from '../../design/form';
import { writeCsv } from '../../formats/csv';
import { type Action, asFromView, type DesignLink, type FromView, type ToView } from '../../webview/protocol';
import { copyResult } from '../commands/copyResult';
import { exportDesign } from '../commands/exportDesign';
import { insertAnnotation } from '../commands/insertAnnotation';
import type { Context } from '../context';
import { pickTouchstone, saveAs } from '../files';
import { baseName } from '../links';
import { reportingProblems } from '../messages';
import { Follower } from './follower';
import { JobRunner } from './jobRunner';
import { loadPage, type ViewKind } from './page';

export type OpenWorkbench = (form: Form, link: DesignLink | undefined) => void;

/** The editor's end of one view. A hidden view loses its page, so messages wait for its next "ready". */
export class Connection implements vscode.Disposable {
  readonly follower: Follower;
  /** What the view last showed. */
  form: Form | undefined;
  private isReady = false;
  private hasBeenDirected = false;
  private readonly waiting = new Map<ToView['type'], ToView>();
  private readonly jobs = new JobRunner();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly context: Context,
    private readonly webview: vscode.Webview,
    kind: ViewKind,
    private readonly openWorkbench?: OpenWorkbench,
  ) {
    this.follower = new Follower(context, (message) => this.send(message));
    this.subscriptions = vscode.Disposable.from(
      this.follower,
      context.settings.onDidChange(() => this.sendCatalogue()),
      webview.onDidReceiveMessage((data: unknown) => {
        const message = asFromView(data);
        if (message) void reportingProblems(() => this.receive(message));
      }),
    );
    loadPage(webview, context.extension.extensionUri, kind);
  }

  /** Shows a design that belongs to no file. */
  open(form: Form): void {
    this.follow(undefined);
    this.send({ type: 'open', form });
  }

  follow(link: DesignLink | undefined, form?: Form): void {
    this.hasBeenDirected = true;
    this.follower.follow(link, form);
  }

  showMeasurement(uri: vscode.Uri): void {
    this.send({ type: 'measurement', uri: uri.toString(), name: baseName(uri) });
  }

  noteVisibility(isVisible: boolean): void {
    if (isVisible) return;
    this.isReady = false;
    this.jobs.cancelAll();
  }

  private send(message: ToView): void {
    if (this.isReady) return void this.webview.postMessage(message);
    this.waiting.delete(message.type);
    if (message.type !== 'done') this.waiting.set(message.type, message);
  }

  private sendCatalogue(): void {
    this.send({ type: 'catalogue', catalogue: this.context.settings.catalogue });
  }

  private async receive(message: FromView): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        this.waiting.forEach((waiting) => this.send(waiting));
        this.waiting.clear();
        // After a reload, only the view remembers what it followed.
        if (!this.hasBeenDirected) this.follow(message.link);
        await this.follower.refresh();
        return this.sendCatalogue();
      case 'showing':
        this.form = this.context.recent.form = message.form;
        return;
      case 'action':
        return this.act(message.action, message.form);
      case 'job': {
        const outcome = await this.jobs.run(message, this.context.settings.catalogue);
        return outcome && this.send({ type: 'done', id: message.id, outcome });
      }
      case 'cancel':
        return this.jobs.cancel(message.id);
      case 'saveSvg':
        return saveAs(`${message.name}.svg`, message.svg);
      case 'saveCsv':
        return saveAs(`${message.name}.csv`, writeCsv(message.rows));
    }
  }

  private async act(action: Action, form: Form): Promise<void> {
    const design = (): Design =>
      designOfForm(form, this.context.settings.catalogue, this.follower.link?.name);
    switch (action) {
      case 'openWorkbench':
        return this.openWorkbench?.(form, this.follower.link);
      case 'insertAnnotation':
        return insertAnnotation(design());
      case 'copy':
        return copyResult(design());
      case 'export':
        return exportDesign(design());
      case 'apply':
        return this.follower.apply(form);
      case 'reveal':
        return this.follower.reveal();
      case 'unlink':
        return this.follow(undefined);
      case 'pickMeasurement': {
        const uri = await pickTouchstone();
        return uri && this.showMeasurement(uri);
      }
    }
  }

  dispose(): void {
    this.noteVisibility(false);
    this.subscriptions.dispose();
  }
}
