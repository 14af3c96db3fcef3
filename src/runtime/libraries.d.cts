import type * as xml from '@rgrove/parse-xml';
import type * as metrics from 'graphology-metrics/graph/index.js';

export function loadXmlParser(): typeof xml;
export function loadDotParser(): (text: string) => unknown;
export function loadMetrics(): typeof metrics;
