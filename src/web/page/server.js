import { button, byId, make, notify } from './dom.js';
import { recall, remember, t } from './language.js';

/**
 * @typedef {{kind: string, word: string, value: string, pos: string, variant: string,
 *   note: string, builtIn: boolean}} Entry
 */

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function request(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error(t('noServer'));
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/**
 * @param {string} name
 * @param {object} [fields]
 */
export async function ask(name, fields = {}) {
  return (await request(`api/${name}`, { method: 'POST', body: JSON.stringify(fields) })).json();
}

/**
 * @param {string} name
 * @param {File} file
 * @param {Record<string, string>} fields
 */
export async function upload(name, file, fields) {
  if (file.size > 32 * 2 ** 20) throw new Error(t('tooLarge'));
  const query = new URLSearchParams({ ...fields, name: file.name });
  const headers = { 'Content-Type': 'application/octet-stream' };
  return (await request(`upload/${name}?${query}`, { method: 'POST', headers, body: file })).json();
}

/** The reviewer's name, which is asked for once. With none, the server takes the login name. */
export async function author() {
  if (!recall('author')) {
    const dialog = /** @type {HTMLDialogElement} */ (document.getElementById('name'));
    byId('name-save').onclick = () => dialog.close();
    byId('name-input').onkeydown = (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      dialog.close();
    };
    dialog.showModal();
    await new Promise((done) => dialog.addEventListener('close', done, { once: true }));
    remember('author', byId('name-input').value.trim() || ' ');
  }
  return recall('author').trim();
}

/**
 * As ask(), for a request that is kept under the reviewer's name.
 * @param {string} name
 * @param {object} fields
 */
export async function change(name, fields) {
  return ask(name, { ...fields, author: await author() });
}

/** @param {Response} wave */
async function playWave(wave) {
  const audio = new Audio(URL.createObjectURL(await wave.blob()));
  await audio.play();
  await new Promise((done) => audio.addEventListener('ended', done));
  URL.revokeObjectURL(audio.src);
}

/** @param {string} ipa */
export async function play(ipa) {
  await playWave(await request(`sound?ipa=${encodeURIComponent(ipa)}`));
}

/** @param {number} number */
export async function playPrompt(number) {
  await playWave(await request('api/prompt-sound', { method: 'POST', body: JSON.stringify({ number }) }));
}

/**
 * @param {string} ipa
 * @param {string} text What a screen reader calls it.
 */
export function playButton(ipa, text) {
  return button({ 'aria-label': t('playThis', { text }), class: 'play' }, () => play(ipa), t('play'));
}

/**
 * @param {string} message
 * @param {() => Promise<unknown>} takeBack
 * @param {() => Promise<unknown>} redraw
 */
export function offerUndo(message, takeBack, redraw) {
  const undo = async () => {
    await takeBack();
    notify('good', t('undone'));
    await redraw();
  };
  notify('good', make('span', {}, message), button({ id: 'undo' }, undo, t('undo')));
}
