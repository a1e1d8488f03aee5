import { METALS } from '../design/metals';
import { FRINGING_CHOICES, type Parameter, PARAMETERS } from '../design/parameters';
import { describeAccepted } from '../design/quantity';
import { STOCK_SUBSTRATES } from '../design/substrates';

function schemaOf(parameter: Parameter): object {
  const { name, description, limits, example, unit } = parameter;
  const choices: Partial<Record<string, readonly string[]>> = {
    substrate: STOCK_SUBSTRATES.map((substrate) => substrate.name),
    conductivity: METALS.map((metal) => metal.name),
    fringing: FRINGING_CHOICES,
  };
  return {
    description: limits ? `${description}. ${describeAccepted(parameter)}` : `${description}.`,
    type: limits ? ['string', 'number', 'null'] : ['string', 'null'],
    examples: choices[name] ?? [unit ? example : Number(example)],
  };
}

/** For completion and help. It allows other keys, since the reader takes aliases and reports mistakes itself. */
export function designFileSchema(): object {
  const properties = {
    ...Object.fromEntries(PARAMETERS.map((parameter) => [parameter.name, schemaOf(parameter)])),
    diameter: { description: 'Twice the radius.', type: ['string', 'number'], examples: ['34 mm'] },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Patch Q design file',
    type: 'object',
    allowComments: true,
    allowTrailingCommas: true,
    properties: {
      ...properties,
      name: { description: 'The name of the design.', type: 'string' },
      designs: {
        description: 'Named designs. Each takes what it lacks from the top level.',
        type: 'object',
        additionalProperties: { type: 'object', properties },
      },
    },
  };
}
