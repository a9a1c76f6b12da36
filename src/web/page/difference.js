import { make } from './dom.js';
import { t } from './language.js';

/** @typedef {{latin: string, letter: string, example: string, isNasal: boolean}} Phone */

/**
 * Whether each piece is outside a longest run that the two lists share, in order.
 * @param {string[]} own
 * @param {string[]} other
 */
function unshared(own, other) {
  const shared = Array.from({ length: own.length + 1 }, () => new Array(other.length + 1).fill(0));
  for (let y = own.length - 1; y >= 0; y--) {
    for (let x = other.length - 1; x >= 0; x--) {
      shared[y][x] = own[y] === other[x] ? shared[y + 1][x + 1] + 1 : Math.max(shared[y + 1][x], shared[y][x + 1]);
    }
  }
  const marks = own.map(() => true);
  for (let y = 0, x = 0; y < own.length && x < other.length;) {
    if (own[y] === other[x]) {
      marks[y++] = false;
      x++;
    } else if (shared[y + 1][x] >= shared[y][x + 1]) {
      y++;
    } else {
      x++;
    }
  }
  return marks;
}

/**
 * @param {string[]} own
 * @param {string[]} other
 */
export function marked(own, other) {
  return unshared(own, other).map((differs, at) => (differs ? make('mark', {}, own[at]) : own[at]));
}

/** @param {string} text Cut only where a mark around a piece does not break a conjunct. */
export function aksharasOf(text) {
  return text.match(/(?:.\u093C?\u094D)*.[\u0900-\u0903\u093A-\u094D]*/gu) || [];
}

/** @param {Phone[]} phones */
export function latinOf(phones) {
  return phones.map(({ latin }) => latin);
}

/**
 * What one reading has that another lacks, or else what it lacks.
 * @param {Phone[]} own
 * @param {Phone[]} other
 */
export function inWords(own, other) {
  const added = unshared(latinOf(own), latinOf(other));
  const said = own.filter((_, at) => added[at]).map(({ letter, example, isNasal }) => t(isNasal ? 'nasalVowel' : 'asIn', { letter, example }));
  const dropped = unshared(latinOf(other), latinOf(own));
  const unsaid = other.flatMap(({ letter }, at) => (dropped[at] && at > 0 ? [t('without', { letter, before: other[at - 1].letter })] : []));
  return (said.length > 0 ? said : unsaid).slice(0, 2).join('; ');
}

/** @param {string[]} words */
export function alsoChanges(words) {
  return words.length === 0 ? t('alsoNone') : t('also', { words: words.slice(0, 5).join(', ') + (words.length > 5 ? '…' : '') });
}
