import { type Node, SyntaxKind } from 'ts-morph';
import type { Place } from '../../diagnostics/place.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Notes } from '../notes.ts';
import { choiceOf, conditionsAround, isEmptyValue, outcomesUnder } from './choices.ts';
import { chosenSide, isRuledOut } from './decisions.ts';
import type { Entry, Known } from './known.ts';
import { entriesOf, type Wanted } from './properties.ts';
import { valueBehind } from './references.ts';
import { functionParts, isRest, unwrap } from './syntax.ts';
import { type Literal, literalOf } from './texts.ts';

export type { Entry };

/** One value that an expression can have, and the conditions that choose it. */
export interface Outcome {
  readonly value: Expression;
  readonly conditions: readonly Place[];
}

interface Scope {
  /** The arguments of the calls that led here, by parameter. */
  readonly bindings: ReadonlyMap<Node, Expression>;
  /** The declarations that were followed to get here. */
  readonly trail: readonly Node[];
  readonly depth: number;
}

// Without bounds, a constant or function that refers to itself would be followed for ever.
const MAX_DEPTH = 200;
const MAX_RECURSION = 6;

const TOP: Scope = { bindings: new Map(), trail: [], depth: 0 };

/** A piece of the user's code, with as much of its value as is known without running it. */
export class Expression {
  readonly node: Node;
  readonly notes: Notes;
  /** Present if the value was worked out. `node` is then only its place. */
  readonly known: Known | undefined;
  readonly #scope: Scope;
  /** An argument is asked for at each use, and in a recursion each depends on the one before. */
  #steps: readonly Expression[] | undefined;

  constructor(node: Node, notes: Notes, scope = TOP, known?: Known) {
    this.node = unwrap(node);
    this.notes = notes;
    this.known = known;
    this.#scope = scope;
  }

  get place(): Place {
    return placeOf(this.node);
  }

  get isTooDeep(): boolean {
    return this.#scope.depth >= MAX_DEPTH;
  }

  /** Other code in the same scope, so with the same arguments bound. */
  at(node: Node): Expression {
    return new Expression(node, this.notes, { ...this.#scope, depth: this.#scope.depth + 1 });
  }

  knownAs(known: Known, node: Node): Expression {
    return new Expression(node, this.notes, this.#scope, known);
  }

  /** The same code, whose findings go elsewhere. */
  reportingTo(notes: Notes): Expression {
    if (notes === this.notes) return this;
    return new Expression(this.node, notes, this.#scope, this.known);
  }

  /** The code that this stands for, after constants, imports, members and simple calls. */
  resolved(): Expression {
    return this.steps().at(-1) ?? this;
  }

  /** This, and each expression on the way to `resolved`. */
  steps(): readonly Expression[] {
    if (this.#steps) return this.#steps;
    const next = this.known || this.isTooDeep ? undefined : (valueBehind(this) ?? chosenSide(this));
    this.#steps = [this, ...(next?.steps() ?? [])];
    return this.#steps;
  }

  /** The function that this stands for, with its parameters bound to these arguments. */
  calledWith(args: readonly Expression[]): Expression {
    const callee = this.resolved();
    const bindings = new Map(callee.#scope.bindings);
    for (const [index, parameter] of (functionParts(callee.node)?.parameters ?? []).entries()) {
      const defaultValue = parameter.asKind(SyntaxKind.Parameter)?.getInitializer();
      const rest = isRest(parameter)
        ? callee.knownAs({ elements: args.slice(index) }, parameter)
        : undefined;
      const value = rest ?? args[index] ?? (defaultValue && callee.at(defaultValue));
      if (value) bindings.set(parameter, value);
      else bindings.delete(parameter);
    }
    const depth = Math.max(this.#scope.depth, callee.#scope.depth);
    return new Expression(callee.node, this.notes, { ...callee.#scope, bindings, depth });
  }

  /** What a function returns for these arguments. Of several results, `outcomes` gives each. */
  call(args: readonly Expression[]): Expression | undefined {
    const callee = this.calledWith(args);
    const { results: all = [], result } = functionParts(callee.node) ?? {};
    if (result) return callee.at(result);
    const results = all.filter((node) => !isRuledOut(callee.at(node)));
    if (results[0] && results.length === 1 && all.length > 1) return callee.at(results[0]);
    if (results.length === 0) return undefined;
    const outcomes = results.map((node) => ({
      value: callee.at(node),
      conditions: conditionsAround(node, callee.node).map(placeOf),
    }));
    return callee.knownAs({ outcomes }, callee.node);
  }

  literal(): Literal | undefined {
    return literalOf(this.resolved());
  }

  /** Its value, if that is text. */
  text(): string | undefined {
    const value = this.literal();
    return typeof value === 'string' ? value : undefined;
  }

  /** As `text`, and reports any other value under a description such as "this path". */
  textOrReport(description: string): string | undefined {
    return this.text() ?? this.notes.unreadable(this.place, description);
  }

  /** An object's properties or an element's attributes, with spreads filled in. */
  entries(wanted: Wanted = () => true): Map<string, Entry> | undefined {
    return entriesOf(this.resolved(), wanted);
  }

  get(name: string): Expression | undefined {
    return this.entries((key) => key === name)?.get(name)?.value;
  }

  /** Each value that a condition can choose. An empty one, such as `null`, is left out. */
  outcomes(): Outcome[] {
    const value = this.resolved();
    const direct = value.isTooDeep ? undefined : (value.known?.outcomes ?? choiceOf(value));
    if (!direct)
      return !value.known && isEmptyValue(value.node) ? [] : [{ value: this, conditions: [] }];
    return direct.flatMap(outcomesUnder);
  }

  /** The values of `outcomes`. Their conditions are reported. */
  branches(): Expression[] {
    return this.outcomes().map(({ value, conditions }) => {
      for (const place of conditions) this.notes.conditional(place);
      return value;
    });
  }

  /** The argument that a parameter has in this scope. */
  argumentFor(parameter: Node): Expression | undefined {
    return this.#scope.bindings.get(parameter)?.reportingTo(this.notes);
  }

  /** As `at`, for the value of a declaration. Undefined once that has led back to itself too often. */
  following(declaration: Node, value: Node): Expression | undefined {
    const { bindings, trail, depth } = this.#scope;
    const repeats = trail.length - new Set(trail).size;
    if (trail.includes(declaration) && repeats >= MAX_RECURSION) return undefined;
    const scope = { bindings, trail: [...trail, declaration], depth: depth + 1 };
    return new Expression(value, this.notes, scope);
  }
}
