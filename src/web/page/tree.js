import { make } from './dom.js';

/** @typedef {{ipa: string, weight: string, label: number, stress: number}} Syllable */

const [STRONG, TRAILING, EXTRAMETRICAL] = [1, 2, 3];
const PRIMARY = 2;
const COLUMN = 88;
/** @type {Record<string, string>} */
const WEIGHTS = { L: 'light', H: 'heavy', S: 'superheavy' };

/** @param {Syllable[]} syllables Drawn under their feet, under the word. */
export function drawTree(syllables) {
  const width = COLUMN * syllables.length;
  /** @type {(x1: number, y1: number, x2: number, y2: number, style: string) => Element} */
  const line = (x1, y1, x2, y2, style) => make('line', { x1, y1, x2, y2, class: style });
  /** @type {(x: number, y: number, words: string, style?: string) => Element} */
  const text = (x, y, words, style = '') => make('text', { x, y, class: style }, words);
  const parts = [text(width / 2, 12, 'word')];
  syllables.forEach((syllable, at) => {
    const x = COLUMN * (at + 0.5);
    const isMain = syllable.stress === PRIMARY;
    if (syllable.label === STRONG) {
      const hasWeak = at + 1 < syllables.length && syllables[at + 1].label === TRAILING;
      const foot = hasWeak ? x + COLUMN / 2 : x;
      parts.push(line(width / 2, 18, foot, 44, isMain ? 'strong' : ''), text(foot, 58, 'foot'),
        line(foot, 64, x, 90, isMain ? 'strong' : ''));
    } else if (syllable.label === TRAILING) {
      parts.push(line(x - COLUMN / 2, 64, x, 90, ''));
    } else {
      parts.push(line(width / 2, 18, x, 90, syllable.label === EXTRAMETRICAL ? 'outside' : ''));
    }
    parts.push(text(x, 112, ['', 'ˌ', 'ˈ'][syllable.stress] + syllable.ipa, isMain ? 'syllable stressed' : 'syllable'),
      text(x, 132, WEIGHTS[syllable.weight]));
  });
  const spoken = syllables.map(({ ipa, stress }) => (stress === PRIMARY ? `${ipa}, stressed` : ipa));
  return make('svg', {
    class: 'tree', role: 'img', 'aria-label': `Syllables: ${spoken.join('; ')}`, width, height: 138, viewBox: `0 0 ${width} 138`,
  }, ...parts);
}
