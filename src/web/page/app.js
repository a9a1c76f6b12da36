import { attempt, byId, fill } from './dom.js';
import { showExceptions } from './exceptions.js';
import './lexicon.js';
import { showQueue } from './review.js';
import { openWord } from './word.js';

/** @type {Record<string, (fields: URLSearchParams) => unknown>} */
const views = { review: showQueue, word: openWord, exceptions: showExceptions, lexicon: () => null };

function route() {
  const [asked, query] = location.hash.slice(1).split('?');
  const name = Object.keys(views).includes(asked) ? asked : 'review';
  for (const view of Object.keys(views)) byId(`${view}-view`).hidden = view !== name;
  document.querySelectorAll('nav a').forEach((link) => {
    link.removeAttribute('aria-current');
    if (link.getAttribute('href') !== `#${name}`) return;
    link.setAttribute('aria-current', 'page');
    document.title = `${link.textContent} · akshara`;
  });
  fill(byId('notice'));
  /** @type {HTMLElement} */ (byId(`${name}-view`).firstElementChild).focus({ preventScroll: true });
  attempt(() => views[name](new URLSearchParams(query)));
}

window.addEventListener('hashchange', route);
route();
