import { button, make, notify } from './dom.js';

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
    throw new Error('The server does not answer; start akshara serve again');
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
  if (file.size > 32 * 2 ** 20) throw new Error('The file is over 32 MB; use the command line for it');
  const query = new URLSearchParams({ ...fields, name: file.name });
  const headers = { 'Content-Type': 'application/octet-stream' };
  return (await request(`upload/${name}?${query}`, { method: 'POST', headers, body: file })).json();
}

/** @param {string} ipa */
export async function play(ipa) {
  const wave = await (await request(`sound?ipa=${encodeURIComponent(ipa)}`)).blob();
  const audio = new Audio(URL.createObjectURL(wave));
  await audio.play();
  await new Promise((done) => audio.addEventListener('ended', done));
  URL.revokeObjectURL(audio.src);
}

/** @param {string} ipa */
export function playButton(ipa) {
  return button({ 'aria-label': `Play ${ipa}`, class: 'play' }, () => play(ipa), '► Play');
}

/**
 * @param {string} message
 * @param {() => Promise<unknown>} takeBack
 * @param {() => Promise<unknown>} redraw
 */
export function offerUndo(message, takeBack, redraw) {
  const undo = async () => {
    await takeBack();
    notify('good', 'Undone.');
    await redraw();
  };
  notify('good', make('span', {}, message), button({ id: 'undo' }, undo, 'Undo'));
}
