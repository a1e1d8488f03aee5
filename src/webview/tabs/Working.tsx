import type { VNode } from 'preact';
import { workingOf } from '../../present/working';
import { Notation } from '../figures';
import type { Solved } from '../useSolution';

export function Working({ solved }: { solved: Solved }): VNode {
  return (
    <>
      <p class="quiet">
        Jackson’s CAD formula (ECE 6345, University of Houston, Notes 20), step by step. It assumes a thin
        substrate.
      </p>
      <ol class="working">
        {workingOf(solved.analysis).map(({ title, formula, numbers, result }) => (
          <li key={formula}>
            <span class="quiet">{title}</span>
            <p class="formula">
              <Notation text={formula} />
            </p>
            <p>
              = {numbers} = <b>{result}</b>
            </p>
          </li>
        ))}
      </ol>
    </>
  );
}
