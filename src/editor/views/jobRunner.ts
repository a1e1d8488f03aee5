import * as vscode from 'vscode';
import { runInSlices } from '../../common/work';
import { problemsOf } from '../../design/problem';
import type { Substrate } from '../../design/substrates';
import { surveyBoards } from '../../study/ranking';
import { measureJob, sweepJob, toleranceJob } from '../../webview/jobs';
import type { FromView, JobKind, JobOutcome, Jobs } from '../../webview/protocol';
import { readText } from '../files';

type Request = Extract<FromView, { type: 'job' }>;

async function perform(
  { kind, form, fields }: Request,
  catalogue: readonly Substrate[],
  isCancelled: () => boolean,
): Promise<Jobs[JobKind]['result'] | undefined> {
  switch (kind) {
    case 'sweep':
      return runInSlices(sweepJob(form, fields, catalogue), { isCancelled });
    case 'survey':
      return runInSlices(surveyBoards(form, catalogue), { isCancelled });
    case 'tolerance':
      return runInSlices(toleranceJob(form, fields, catalogue), { isCancelled });
    case 'measure': {
      const text = await readText(vscode.Uri.parse(fields.uri ?? ''));
      return isCancelled() ? undefined : measureJob(form, fields, catalogue, text);
    }
  }
}

/** Runs a view's jobs in short slices, and drops those that it no longer wants. */
export class JobRunner {
  private readonly wanted = new Map<number, Request>();

  /** Undefined if it was cancelled. */
  async run(request: Request, catalogue: readonly Substrate[]): Promise<JobOutcome | undefined> {
    this.wanted.set(request.id, request);
    try {
      const result = await perform(request, catalogue, () => this.wanted.get(request.id) !== request);
      return result && { result };
    } catch (thrown) {
      return { error: (thrown instanceof vscode.FileSystemError ? thrown : problemsOf(thrown)[0]).message };
    }
  }

  cancel(id: number): void {
    this.wanted.delete(id);
  }

  cancelAll(): void {
    this.wanted.clear();
  }
}
