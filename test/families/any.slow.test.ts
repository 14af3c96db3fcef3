import { expectTraits, TRAIT_SETS } from '../support/any-traits.js';

test.each(TRAIT_SETS)('graphs have the traits %j, and the node count asked for', expectTraits);
