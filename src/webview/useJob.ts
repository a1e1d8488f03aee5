import { useLayoutEffect, useState } from 'preact/hooks';
import type { Form } from '../design/form';
import { listen, post } from './host';
import type { JobFields, JobKind, JobOutcome, Jobs } from './protocol';

export interface JobState<K extends JobKind> {
  readonly result: Jobs[K]['result'] | undefined;
  readonly error: string | undefined;
  /** The result is for earlier input, and a new one is on its way. */
  readonly isStale: boolean;
}

let lastId = 0;

/** Has the editor work on the latest input, and cancels its work on any before. Without `fields` it rests. */
export function useJob<K extends JobKind>(
  kind: K,
  form: Form,
  fields: JobFields<K> | undefined,
): JobState<K> {
  const key = JSON.stringify([form, fields]);
  const [done, setDone] = useState<{ key: string; outcome: JobOutcome<K> }>();
  useLayoutEffect(() => {
    if (!fields) return undefined;
    const id = ++lastId;
    const stop = listen((message) => {
      if (message.type === 'done' && message.id === id)
        setDone({ key, outcome: message.outcome as JobOutcome<K> });
    });
    post({ type: 'job', id, kind, form, fields });
    return () => {
      stop();
      post({ type: 'cancel', id });
    };
  }, [key]);
  const outcome = fields && done?.outcome;
  return {
    result: outcome && 'result' in outcome ? outcome.result : undefined,
    error: outcome && 'error' in outcome ? outcome.error : undefined,
    isStale: fields !== undefined && done?.key !== key,
  };
}
