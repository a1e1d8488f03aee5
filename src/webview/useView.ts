import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { toWire } from '../common/wire';
import { type Design, isSound } from '../design/design';
import { designOfForm, type Form } from '../design/form';
import type { Catalogue, Substrate } from '../design/substrates';
import { summarise, type Summary } from '../present/summary';
import { evaluate, type Evaluation } from '../study/analyse';
import { listen, post, storedState, storeState } from './host';
import type { Action, FollowedDesign } from './protocol';
import {
  afterMessage,
  type Controls,
  restoreState,
  shownForm,
  unappliedChanges,
  valuesFromFile,
  withControls,
  withForm,
} from './state';

export interface Solved extends Evaluation {
  readonly summary: Summary;
}

/** All that a view shows, and the ways to change it. */
export interface View {
  readonly catalogue: Catalogue;
  readonly form: Form;
  readonly design: Design;
  /** Undefined while the design has an error, so that no stale figure shows. */
  readonly solved: Solved | undefined;
  readonly followed: FollowedDesign | null;
  readonly unapplied: Form;
  readonly controls: Controls;
  readonly setForm: (form: Form) => void;
  readonly setControls: (changes: Partial<Controls>) => void;
  readonly act: (action: Action) => void;
}

/** Undefined until the editor has answered the ready handshake. */
export function useView(): View | undefined {
  const [state, setState] = useState(() => restoreState(storedState()));
  const [catalogue, setCatalogue] = useState<readonly Substrate[]>();
  useLayoutEffect(() => {
    const stop = listen((message) => {
      if (message.type === 'catalogue') setCatalogue(message.catalogue);
      else setState((current) => afterMessage(current, message));
    });
    post({ type: 'ready', link: state.followed?.link });
    return stop;
  }, []);
  useLayoutEffect(() => storeState(state), [state]);

  const form = shownForm(state);
  const known = valuesFromFile(state);
  const result = useMemo(() => {
    const design = catalogue && designOfForm(form, catalogue, known);
    const evaluation =
      design && isSound(design) ? evaluate(design, { isQuick: true, details: ['pattern'] }) : undefined;
    return design && { design, solved: evaluation && { ...evaluation, summary: summarise(evaluation) } };
  }, [toWire([form, known]), catalogue]);
  useEffect(() => result && post({ type: 'showing', form, given: result.design.given }), [result]);

  if (!catalogue || !result) return undefined;
  const unapplied = unappliedChanges(state);
  // A value that is broken in the file is absent from the form, and a default must not stand in for it unseen.
  const isBrokenInFile = Boolean(state.followed?.errors.length) && Object.keys(unapplied).length === 0;
  return {
    ...result,
    solved: isBrokenInFile ? undefined : result.solved,
    catalogue,
    form,
    followed: state.followed,
    unapplied,
    controls: state.controls,
    setForm: (next) => setState((current) => withForm(current, next)),
    setControls: (changes) => setState((current) => withControls(current, changes)),
    act: (action) => post({ type: 'action', action, form, given: result.design.given }),
  };
}
