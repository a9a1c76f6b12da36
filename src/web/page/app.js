import { attempt, byId, fill } from './dom.js';
import { showDownload } from './download.js';
import { showExceptions } from './exceptions.js';
import { language, remember, t } from './language.js';
import './lexicon.js';
import { showPrompts } from './prompts.js';
import { showQueue } from './review.js';
import { ask } from './server.js';
import { showStart } from './start.js';
import { showTable } from './table.js';
import { openWord } from './word.js';

/** @type {Record<string, (fields: URLSearchParams) => unknown>} */
const views = {
  start: showStart, review: showQueue, lexicon: showDownload, prompts: showPrompts, table: showTable, word: openWord, exceptions: showExceptions,
};

async function firstView() {
  return (await ask('queue')).total > 0 ? 'review' : 'start';
}

async function route() {
  const [asked, query] = location.hash.slice(1).split('?');
  const name = Object.keys(views).includes(asked) ? asked : await firstView();
  for (const view of Object.keys(views)) byId(`${view}-view`).hidden = view !== name;
  document.querySelectorAll('nav a').forEach((link) => {
    link.removeAttribute('aria-current');
    if (link.getAttribute('href') === `#${name}`) link.setAttribute('aria-current', 'page');
  });
  document.title = `${t(name)} · akshara`;
  fill(byId('notice'));
  /** @type {HTMLElement} */ (byId(`${name}-view`).firstElementChild).focus({ preventScroll: true });
  await views[name](new URLSearchParams(query));
}

document.documentElement.lang = language;
document.querySelectorAll('[data-t]').forEach((element) => fill(element, t(String(element.getAttribute('data-t')))));
document.querySelectorAll('[data-label]').forEach((element) => element.setAttribute('aria-label', t(String(element.getAttribute('data-label')))));
byId('language').lang = language === 'hi' ? 'en' : 'hi';
byId('language').addEventListener('click', () => {
  remember('language', byId('language').lang);
  location.reload();
});
window.addEventListener('hashchange', () => attempt(route));
attempt(route);
