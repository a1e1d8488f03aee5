import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { workingOf, type WorkingStep } from '../../present/working';
import { Note } from '../figures';
import { useTypesetter } from '../maths/useTypesetter';
import type { Solved } from '../useSolution';

/** Only a formula whose text has changed is set again. */
function Maths({ tex, part }: { tex: string; part: 'symbol' | 'formula' | 'numbers' | 'answer' }): VNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => window.typeset?.(tex, element.current as HTMLElement), [tex]);
  return <span ref={element} class={part} />;
}

function Step({ title, symbol, formula, numbers, result }: WorkingStep): VNode {
  return (
    <li>
      <span class="quiet">{title}</span>
      <div class="equation">
        <Maths part="symbol" tex={symbol} />
        <div class="sides">
          <Maths part="formula" tex={`{} = ${formula}`} />
          {numbers !== result && <Maths part="numbers" tex={`{} = ${numbers}`} />}
          <Maths part="answer" tex={`{} = \\mathbf{${result}}`} />
        </div>
      </div>
    </li>
  );
}

export function Working({ solved }: { solved: Solved }): VNode {
  const typesetter = useTypesetter();
  return (
    <>
      <p class="quiet">
        Jackson’s CAD formula (ECE 6345, University of Houston, Notes 20), step by step. It assumes a thin
        substrate.
      </p>
      {typesetter === 'failed' && (
        <Note kind="warning">The formulas could not be loaded. Close the workbench and open it again.</Note>
      )}
      <ol class="working" aria-busy={typesetter === 'loading'}>
        {typesetter === 'ready' &&
          workingOf(solved.analysis).map((step) => <Step key={step.formula} {...step} />)}
      </ol>
    </>
  );
}
