import type { Row } from './rows.js';

type Fields = Row['fields'];

// Under a comment that declares the graph, only these two name the ends, and `serialize` relies on that.
const SOURCE = /^(source|src|from|origin)([ _-]?(node|vertex))?([ _-]?id)?$/i;
const TARGET = /^(target|tgt|dst|dest|destination|to)([ _-]?(node|vertex))?([ _-]?id)?$/i;

/** The columns that are named as an edge's source and target, if both are. */
export function namesBothEnds(fields: Fields): [number, number] | undefined {
  const [source, target] = [SOURCE, TARGET].map((name) =>
    fields.findIndex((field) => name.test(field ?? '')),
  );
  return source >= 0 && target >= 0 ? [source, target] : undefined;
}

/** Words for a node. Like all names here they are in lower case, and without accents. */
const NODE =
  /^(|id|name|key|code|node|vertex|vert|point|end|endpoint|city|town|station|airport|state|country|person|user|actor|author|character|gene|protein|item|word|entity|numeric|col|column|field|var|spalte|colonne|columna|knoten|ecke|stadt|ort|noeud|nœud|sommet|ville|nodo|vertice|ciudad|citta|cidade|no|knoop|stad|wezeł|wierzchołek|узел|вершина|город|节点|節點|顶点|ノード|頂点|노드)( ?(id|name))?$/;

/** Two names that differ only in such a pair of words stand for an edge's ends. */
interface Pairing {
  readonly source: RegExp;
  readonly target: RegExp;
  /** Whether the two are as likely to be nodes as names, unless they go with a word for a node. */
  readonly isDoubtful?: boolean;
}

/** The likeliest first. */
const PAIRINGS: readonly Pairing[] = [
  {
    source:
      /^(sources?|src|from|origin|sender|von|quelle|ausgang|(start|quell|anfangs)(knoten|ort)|nereden|απο|πηγη|tu|звідки|джерело|从|從|origine|depart|origen|desde|fuente|origem|fonte|partenza|sorgente|bron|van|zrodło|skad|kaynak|fran|fra|kalla|от|из|откуда|источник|源|起点|起點|源节点|始点|ソース|出発地?|출발지?|소스|من|المصدر|स्रोत|dari|asal|sumber)$/,
    target:
      /^(targets?|tgt|trg|dst|dest|destination|to|sink|receiver|recipient|nach|bis|zu|ziel|senke|(end|ziel)(knoten|ort)|nereye|προς|προορισμος|đen|куди|ціль|到|vers|cible|arrivee|destino|hasta|hacia|objetivo|para|alvo|arrivo|destinazione|doel|naar|cel|dokad|hedef|till?|mal|до|в|к|куда|цель|приемник|назначение|目标|目標|终点|終點|目标节点|終点|ターゲット|到着地?|目的地|도착지?|타겟|대상|الى|الهدف|लक्ष्य|ke|tujuan)$/,
  },
  { source: /^(de|da|od|z|start|source)$/, target: /^(a|vers|para|hacia|do|ziel|target|destination)$/ },
  { source: /^1$/, target: /^2$/, isDoubtful: true },
  { source: /^u$/, target: /^v$/, isDoubtful: true },
  { source: /^i$/, target: /^j$/, isDoubtful: true },
  { source: /^a$/, target: /^b$/, isDoubtful: true },
  { source: /^0$/, target: /^1$/, isDoubtful: true },
  {
    source: /^(tail|parent|first|left|follower|caller|ego|subject|citing|pred(ecessor)?|winner)$/,
    target: /^(head|child|second|right|followe[de]|callee|alter|object|cited|succ(essor)?|loser)$/,
  },
  {
    source: /^(start|begin|anfang|debut|inicio|inizio|начало)$/,
    target: /^(end|stop|finish|ende|fin|fim|fine|конец)$/,
  },
];
/** Beside a word for a node, these name the other end. */
const NEIGHBOR =
  /^(neighbou?rs?|adjacent|friend|parent|nachbar(n|stadt|ort|knoten)?|voisine?|vecin[oa]|vizinh[oa]|vicin[oa]|buur|sasiad|сосед|邻居|隣接)( id)?$/;
const COUNTER =
  /^(|#|id|index|idx|no|nr|num|number|row|key|unnamed 0|(edge|link|arc|row) ?(id|no|number|index)?|eid)$/;
const QUANTITY =
  /\b(w|wt|weights?|length|len|cost|dist|distance|capacity|cap|flow|value|score|count|price|km|miles|time|timestamp|date|year|duration|label|type|kind|color|relation|interaction|gewicht|lange|entfernung|kosten|poids|longueur|peso|distancia|distanza|waga|вес)\b/;

/** `FromNodeId` and `from_node_id` both become `from node id`. */
function spaced(name: string | undefined): string {
  return (name ?? '')
    .slice(0, 100)
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u0655]/g, '')
    .normalize('NFC')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z\xc0-\uffff])(?=\d)/g, ' ')
    .toLowerCase()
    .replace(/ d(e |['’])/, ' ')
    .replace(/[\s_.:~-]+/g, ' ')
    .trim();
}

export interface NamedEnds {
  readonly ends: [number, number];
  /** Whether the names would hardly be those of nodes. */
  readonly isSure: boolean;
}

/** The two columns whose names go together as an edge's ends do, if there is one such pair. */
export function endsNamedIn(fields: Fields): NamedEnds | undefined {
  const names = fields.slice(0, 100).map(spaced);
  const parts = names.map((name) => name.split(' '));
  for (const { source, target, isDoubtful } of PAIRINGS) {
    const found: (NamedEnds & { isOfNodes: boolean })[] = [];
    parts.forEach((words, one) =>
      words.forEach((word, place) => {
        if (!source.test(word)) return;
        const stemOf = (all: string[]): string => all.filter((_, index) => index !== place).join(' ');
        const stem = stemOf(words);
        const other = parts.findIndex(
          (rival) => rival.length === words.length && target.test(rival[place]) && stemOf(rival) === stem,
        );
        if (other < 0 || QUANTITY.test(stem) || (stem === '' && /\d/.test(word))) return;
        const isOfNodes = NODE.test(stem);
        found.push({ ends: [one, other], isOfNodes, isSure: isDoubtful ? isOfNodes && stem !== '' : true });
      }),
    );
    const best = found.find(({ isOfNodes }) => isOfNodes) ?? (found.length === 1 ? found[0] : undefined);
    if (best) return best;
  }
  const neighbor = names.findIndex((name) => NEIGHBOR.test(name));
  const nodes = names.flatMap((name, column) => (name !== '' && NODE.test(name) ? column : []));
  return neighbor >= 0 && nodes.length === 1 ? { ends: [nodes[0], neighbor], isSure: true } : undefined;
}

/** Whether a column of this name numbers the rows. */
export function namesCounter(name: string | undefined): boolean {
  return COUNTER.test(spaced(name));
}

/** Whether a column of this name describes an edge. */
export function namesQuantity(name: string | undefined): boolean {
  return QUANTITY.test(spaced(name));
}

export function namesWeight(name: string | undefined): boolean {
  return /^(weight|gewicht|poids|peso|waga|вес|权重|重み)$/.test(spaced(name));
}

/** What spreadsheets and R call a row or column of sums. */
export function namesTotal(name: string): boolean {
  return /^((grand )?totale?s?|sum(me)?|gesamt(ergebnis)?)$/i.test(name);
}
