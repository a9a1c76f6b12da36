import { aksharasOf, alsoChanges, inWords, latinOf, marked } from './difference.js';
import { attempt, button, byId, fill, keepingFocus, make } from './dom.js';
import { openFix } from './fix.js';
import { t } from './language.js';
import { ask, change, offerUndo, play, playButton } from './server.js';

/**
 * @typedef {{ipa: string, respelling: string, phones: import('./difference.js').Phone[],
 *   entry?: import('./server.js').Entry, also?: string[]}} Candidate
 * @typedef {{word: string, pos: string, example: string, revision: number, candidates: Candidate[]}} Doubt
 * @typedef {{total: number, waiting: number, doubts: number, doubtsLeft: number, current: Doubt | null}} Queue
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
      const saved = await change('save', { entries: [candidate.entry], revision });
      offerUndo(t('saved', { word }), () => change('undo', saved), showQueue);
    } else {
      await change('review', { word, pos, revision, verdict: candidate ? 'accepted' : 'skipped' });
      const reopen = () => change('review', { word, pos, verdict: 'open' });
      offerUndo(t(candidate ? 'acceptedWord' : 'skippedWord', { word }), reopen, showQueue);
    }
  } finally {
    await showQueue();
  }
}

/**
 * @param {Candidate} candidate
 * @param {number} at
 * @param {Candidate[]} all
 */
function candidateRow(candidate, at, all) {
  const rival = all[at === 0 ? 1 : 0] || candidate;
  const latin = latinOf(candidate.phones);
  const remarks = [inWords(candidate.phones, rival.phones), candidate.also && candidate.also.length > 0 && alsoChanges(candidate.also)];
  return make('li', { class: 'row' },
    make('div', { class: 'grow' },
      make('span', { lang: 'hi', class: 'large' }, ...marked(aksharasOf(candidate.respelling), aksharasOf(rival.respelling))), ' ',
      make('span', { lang: 'en', class: 'latin' }, ...marked(latin, latinOf(rival.phones))),
      make('div', { class: 'soft remark' }, remarks.filter(Boolean).join(' · '))),
    playButton(candidate.ipa, latin.join('')),
    button({ id: `choice-${at}`, class: at === 0 ? 'choice primary' : 'choice', 'aria-keyshortcuts': at + 1 }, () => answer(candidate),
      t(at === 0 ? 'accept' : 'choose'), make('kbd', {}, String(at + 1))));
}

/** @param {Doubt} doubt */
function exampleOf({ example, word }) {
  const at = example.indexOf(word);
  const parts = at < 0 ? [example] : [example.slice(0, at), make('b', {}, word), example.slice(at + word.length)];
  return example && make('p', { class: 'example', lang: 'hi' }, ...parts);
}

/** @param {Queue} queue */
function progressOf({ total, waiting, doubts, doubtsLeft }) {
  const reviewed = t('reviewed', { done: total - waiting, count: total });
  if (doubtsLeft > 0) {
    return make('label', {}, make('b', {}, t('doubtsLeft', { left: doubtsLeft, count: doubts })), ' · ', reviewed,
      make('progress', { max: doubts, value: doubts - doubtsLeft }));
  }
  return make('div', { class: 'row' }, make('span', { class: 'good grow' }, t(waiting > 0 ? 'noDoubts' : 'allReviewed'), ' ', reviewed),
    make('a', { id: 'to-download', class: 'button primary', href: '#lexicon' }, t('toDownload')));
}

/** @param {Doubt} doubt */
function doubtCard(doubt) {
  return make('div', { class: 'card doubt' },
    make('p', { class: 'headword', lang: 'hi' }, doubt.word), exampleOf(doubt),
    make('ol', { class: 'list' }, ...doubt.candidates.map(candidateRow)),
    make('div', { class: 'row' },
      button({ id: 'type', 'aria-keyshortcuts': 'N' }, () => openFix(doubt, showQueue), t('typeIt'), make('kbd', {}, 'N')),
      button({ id: 'play-all', 'aria-keyshortcuts': 'P' }, playAll, t('playAll'), make('kbd', {}, 'P')),
      button({ id: 'skip', 'aria-keyshortcuts': 'S' }, () => answer(null), t('skip'), make('kbd', {}, 'S')),
      make('a', { href: `#word?${new URLSearchParams({ word: doubt.word, pos: doubt.pos })}` }, t('details'))));
}

export async function showQueue() {
  /** @type {Queue} */
  const queue = await ask('queue');
  current = queue.current;
  if (queue.total === 0) {
    fill(byId('queue'), make('p', { class: 'card empty' }, t('noWords'), ' ', make('a', { href: '#start' }, t('toStart'))));
    return;
  }
  keepingFocus(() => fill(byId('queue'), progressOf(queue), current && doubtCard(current)));
}

async function playAll() {
  for (const candidate of current ? current.candidates : []) await play(candidate.ipa);
}

// By the key's place, so that a Hindi keyboard layout works too.
document.addEventListener('keydown', (event) => {
  const isElsewhere = byId('review-view').hidden || event.composedPath().some((node) => node instanceof HTMLDialogElement);
  if (!current || isElsewhere || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const candidate = current.candidates[Number(event.code.replace(/^(Digit|Numpad)/, '')) - 1];
  const control = { KeyS: 'skip', KeyP: 'play-all', KeyN: 'type' }[event.code];
  // A dialog may open, and must not get the key.
  if (candidate || control) event.preventDefault();
  if (candidate) attempt(() => answer(candidate));
  if (control) byId(control).click();
});
