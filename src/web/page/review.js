import { attempt, button, byId, counted, fill, hindi, make } from './dom.js';
import { ask, offerUndo, play, playButton } from './server.js';

/**
 * @typedef {{ipa: string, respelling: string, chance: number,
 *   entry?: import('./server.js').Entry}} Candidate
 * @typedef {{word: string, pos: string, revision: number, candidates: Candidate[]}} Doubt
 */

/** @type {Doubt | null} Null while an answer is on its way, so that a held key answers once. */
let current = null;

/** @param {Candidate | null} candidate Null skips the word. */
async function answer(candidate) {
  if (!current) return;
  const { word, pos, revision } = current;
  current = null;
  try {
    if (candidate && candidate.entry) {
      const { change } = await ask('save', { entries: [candidate.entry], revision });
      offerUndo(`Saved ${word} as ${candidate.ipa}.`, () => ask('undo', { change }), showQueue);
    } else {
      await ask('review', { word, pos, revision, verdict: candidate ? 'accepted' : 'skipped' });
      const reopen = () => ask('review', { word, pos, verdict: 'open' });
      offerUndo(`${candidate ? 'Accepted' : 'Skipped'} ${word}.`, reopen, showQueue);
    }
  } finally {
    await showQueue();
  }
}

/**
 * @param {Candidate} candidate
 * @param {number} at
 */
function candidateRow(candidate, at) {
  const chance = Math.min(99, Math.round(100 * candidate.chance));
  return make('li', { class: 'row' },
    make('div', { class: 'grow' }, hindi(candidate.respelling, 'large'),
      make('div', { class: 'ipa' }, candidate.ipa)),
    make('span', { class: 'soft' }, chance < 1 ? 'under 1%' : `${chance}%`),
    playButton(candidate.ipa),
    button({ class: at === 0 ? 'primary' : '', 'aria-keyshortcuts': at + 1 }, () => answer(candidate),
      at === 0 ? 'Accept' : 'Choose', make('kbd', {}, String(at + 1))));
}

/** @param {Record<string, string>} fields */
function wordLink(fields) {
  return `#word?${new URLSearchParams(fields)}`;
}

export async function showQueue() {
  /** @type {{total: number, waiting: number, current: Doubt | null, next: string[]}} */
  const queue = await ask('queue');
  current = queue.current;
  if (!current) {
    fill(byId('queue'), make('div', { class: 'card empty' },
      make('p', {}, queue.total > 0 ? 'Every word is reviewed.' : 'There are no words to review yet.'),
      make('a', { href: '#lexicon' }, queue.total > 0 ? 'Make the lexicon' : 'Paste or upload some words')));
    return;
  }
  const done = queue.total - queue.waiting;
  fill(byId('queue'),
    make('label', {}, `${done.toLocaleString('en-IN')} of ${counted(queue.total, 'word')} reviewed, the most doubtful first`,
      make('progress', { max: queue.total, value: done })),
    make('div', { class: 'card' },
      make('p', { class: 'headword', lang: 'hi' }, current.word),
      current.pos && make('p', { class: 'chip' }, current.pos),
      make('ol', { class: 'list' }, ...current.candidates.map(candidateRow)),
      make('div', { class: 'row' },
        button({ 'aria-keyshortcuts': 'S' }, () => answer(null), 'Skip', make('kbd', {}, 'S')),
        button({ 'aria-keyshortcuts': 'P' }, playAll, 'Play all', make('kbd', {}, 'P')),
        make('a', { href: wordLink({ word: current.word, pos: current.pos }) }, 'None is right? Fix it yourself'))),
    make('p', { class: 'soft' }, 'In a respelling, a half letter has no vowel, ', hindi('ऽ'),
      ' keeps the short a, and a chandrabindu is a nasal vowel.'),
    queue.next.length > 0 && make('div', { class: 'row' }, make('span', { class: 'soft' }, 'Next'),
      ...queue.next.map((word) => make('a', { class: 'chip', lang: 'hi', href: wordLink({ word }) }, word))));
}

async function playAll() {
  for (const candidate of current ? current.candidates : []) await play(candidate.ipa);
}

// By the key's place, so that a Hindi keyboard layout works too.
document.addEventListener('keydown', (event) => {
  if (!current || byId('review-view').hidden || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const candidate = current.candidates[Number(event.code.replace(/^(Digit|Numpad)/, '')) - 1];
  if (candidate) attempt(() => answer(candidate));
  if (event.code === 'KeyS') attempt(() => answer(null));
  if (event.code === 'KeyP') attempt(playAll);
});
