import { expectEachRankOnce } from '../support/unranking.js';

test('unranking gives each c-net on 8 nodes exactly once', () => expectEachRankOnce(8));
