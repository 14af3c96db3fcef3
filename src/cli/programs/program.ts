import { type GraphData, graphFrom, keyOf, nodesNamedBy } from '../../graphology/graph-data.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { show } from '../../input/wording.js';
import { parseAnswer } from './answer-forms.js';
import { type Check, checks } from './checks.js';
import { crashSiteOf } from './crash-site.js';
import type { Encoding } from './encoding.js';
import { ANSWER_LIMIT, type Outcome, type Runner } from './runner.js';

export interface Failure {
  /** What shrinking keeps, such as "exit code 3", "signal SIGSEGV", "timeout" or "wrong answer". */
  readonly kind: string;
  readonly sentence?: string;
  /** Where a crash happened. Shrinking keeps that too, unless `--match` says what to keep. */
  readonly site?: string;
  readonly outcome: Outcome;
}

export const TIMEOUT = 'timeout';

export interface ProgramSettings {
  readonly timeout: number;
  readonly match?: RegExp;
  readonly check?: string;
  readonly checkOptions?: object;
  readonly keepAlive?: boolean;
}

/** The user's program as a property of graphs. */
export class Program {
  calls = 0;
  passes = 0;
  /** The failures that did not count, for lack of the text to match. */
  unmatched = 0;
  /** In seconds: the longest run that came to an end. */
  slowest?: number;
  private readonly check?: Check;

  constructor(
    readonly runner: Runner,
    readonly encoding: Encoding,
    readonly settings: ProgramSettings,
  ) {
    this.check = settings.check === undefined ? undefined : checks[settings.check];
  }

  /** What the graph would have to do for the check to apply, if it does not. */
  unmetBy(graph: GraphData): string | undefined {
    if (!this.check?.requires) return undefined;
    const received = this.encoding.asReceived(graph);
    return this.check.requires.find(({ holds }) => !holds(received))?.text;
  }

  async failureOn(graph: GraphData, seconds = this.settings.timeout): Promise<Failure | undefined> {
    const input = this.encoding.write(graph);
    const start = performance.now();
    const outcome = await this.runner.run(input, seconds);
    this.calls++;
    if (outcome.ending !== 'timeout') {
      this.slowest = Math.max(this.slowest ?? 0, (performance.now() - start) / 1000);
    }
    const fault = this.faultOf(graph, outcome, seconds);
    if (!fault) return void this.passes++;
    const { match } = this.settings;
    const matches =
      !match || outcome.stdout.matches || outcome.stderr.matches || match.test(fault.sentence ?? '');
    return matches ? { ...fault, outcome } : void this.unmatched++;
  }

  private faultOf(
    graph: GraphData,
    { ending, stdout, stderr }: Outcome,
    seconds: number,
  ): Omit<Failure, 'outcome'> | undefined {
    if (ending === 'timeout') {
      return { kind: TIMEOUT, sentence: `The program ran past ${Number(seconds.toPrecision(3))} s.` };
    }
    if (ending !== 'answer' && ending.code !== 0) {
      const site = this.settings.match ? undefined : crashSiteOf(stderr.text);
      return { kind: ending.signal ? `signal ${ending.signal}` : `exit code ${ending.code}`, site };
    }
    if (!this.check && !this.settings.keepAlive) return undefined;
    const text = stdout.text.trim();
    if (!this.check) {
      if (text === 'ok') return undefined;
      const kind = text === '' ? 'no answer' : 'wrong answer';
      return { kind, sentence: `The line must be ok, but is ${show(text)}.` };
    }
    const kind = 'output that is not JSON';
    if (stdout.isCut) return { kind, sentence: `The output is longer than ${ANSWER_LIMIT / 2 ** 20} MB.` };
    let answer: unknown;
    try {
      answer = parseAnswer(text);
    } catch {
      return { kind, sentence: `The output must be one JSON value, but is ${text ? show(text) : 'empty'}.` };
    }
    const sentence = this.judge(this.check, this.encoding.asReceived(graph), answer);
    return sentence === undefined ? undefined : { kind: 'wrong answer', sentence };
  }

  private judge(check: Check, received: GraphData, answer: unknown): string | undefined {
    const graph = graphFrom(received);
    const [source, sink] = nodesNamedBy(received, 'terminals').map((node) => keyOf(received, node));
    const options = { ...(check.usesTerminals && { source, sink }), ...this.settings.checkOptions };
    const first = graph.hasNode(graph.order) && !graph.hasNode(0) ? 1 : 0;
    try {
      return check.judge(
        graph,
        (check.adapt ? check.adapt(answer, graph, first) : answer) as never,
        options as never,
      );
    } catch (error) {
      if (!(error instanceof ConstraintError)) throw error;
      throw new ConstraintError(`--check ${this.settings.check} cannot judge this graph: ${error.message}`);
    }
  }
}
