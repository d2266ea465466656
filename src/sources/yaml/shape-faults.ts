import { quote } from '../../core/text/quote';
import { say, type Part, type Sentence } from '../../core/text/sentence';
import type { Node } from './tree';

export const kindOf = (node: NonNullable<Node>): Part =>
  typeof node === 'string' ? quote(node) : say(Array.isArray(node) ? 'shape.aList' : 'shape.aMapping');

export const unexpected = (expected: Sentence, found: Node): Sentence =>
  found === null
    ? say('shape.foundNothing', { expected })
    : say('shape.foundOther', { expected, found: kindOf(found) });
