import type * as xml from '@rgrove/parse-xml';

export function loadXmlParser(): typeof xml;
export function loadDotParser(): (text: string) => unknown;
