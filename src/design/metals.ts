import { foldCase } from '../common/wording';

/** Bulk conductivity at room temperature, in S/m. */
export const METALS: readonly { name: string; aliases: readonly string[]; conductivity: number }[] = [
  { name: 'copper', aliases: ['cu'], conductivity: 5.8e7 },
  { name: 'silver', aliases: ['ag'], conductivity: 6.17e7 },
  { name: 'gold', aliases: ['au'], conductivity: 4.1e7 },
  { name: 'aluminium', aliases: ['aluminum', 'al'], conductivity: 3.5e7 },
  { name: 'brass', aliases: [], conductivity: 1.5e7 },
  { name: 'tin', aliases: ['sn'], conductivity: 9.1e6 },
  { name: 'pec', aliases: ['perfect'], conductivity: Infinity },
];

export const COPPER = METALS[0].conductivity;

export function conductivityOfMetal(name: string): number | undefined {
  const folded = foldCase(name);
  return METALS.find((metal) => metal.name === folded || metal.aliases.includes(folded))?.conductivity;
}

export function metalWith(conductivity: number): string | undefined {
  return METALS.find((metal) => metal.conductivity === conductivity)?.name;
}
