// What a result takes for granted, in sentences.
import { supplierOf } from '../design/design';
import type { ChoiceOption } from '../design/options';
import { describeDefault, type QuantityName, type Values } from '../design/parameter';
import { PARAMETER } from '../design/parameters';
import { writeQuantity } from '../design/units';
import { bestResult } from '../engine/results';
import type { Evaluation } from '../study/analyse';

export const MODEL_LIMITS =
  'Both models take the ground and substrate as endless, and know nothing of copper thickness, roughness, solder mask or a feed line’s loading.';

function suppliedSentences({ name, supplied = {}, source }: ChoiceOption, given: Values): string[] {
  const taken = Object.entries(supplied).filter(
    ([quantity]) => given[quantity as QuantityName] === undefined,
  );
  if (taken.length === 0) return [];
  const clauses = taken.map(
    ([quantity, { value, remark }]) => `${quantity} ${value}${remark ? `, ${remark}` : ''}`,
  );
  const hasRemark = taken.some(([, { remark }]) => remark);
  return [`${name} gives ${clauses.join(hasRemark ? ', and ' : ' and ')} (${source}).`];
}

function defaultsOf({ design, analysis }: Evaluation): string[] {
  const clauses: [QuantityName, string][] = [
    ['tand', `tand ${describeDefault(PARAMETER.tand)}`],
    ['conductivity', `${describeDefault(PARAMETER.conductivity)}`],
    ['z0', `${describeDefault(PARAMETER.z0)} line`],
    ['probe', `${writeQuantity(bestResult(analysis).port.pin.diameter, 'length', 3)} probe`],
    ['vswr', `band at VSWR ${describeDefault(PARAMETER.vswr)}`],
  ];
  const isDefault = (name: QuantityName): boolean =>
    design.given[name] === undefined && !supplierOf(design, name);
  return clauses.filter(([name]) => isDefault(name)).map(([, clause]) => clause);
}

export function assumptionsOf(evaluation: Evaluation): string[] {
  const { problems, chosen, given } = evaluation.design;
  const defaults = defaultsOf(evaluation);
  return [
    ...problems.filter(({ code }) => code === 'assumed-unit').map(({ message }) => message),
    ...Object.values(chosen).flatMap((option) => suppliedSentences(option, given)),
    ...(defaults.length > 0 ? [`By default: ${defaults.join(', ')}.`] : []),
  ];
}
