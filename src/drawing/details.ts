import type { Detail } from '../engine/question';

/** An export asks for these, since the report draws the pattern and the current. */
export const DRAWN_DETAILS: readonly Detail[] = ['pattern', 'section'];
