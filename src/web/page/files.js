import { byId, make } from './dom.js';
import { t } from './language.js';

/** @typedef {{skipped: number, messages: string[], messageCount: number}} Report */

/** @param {string} id */
export function chosenFile(id) {
  const { files } = byId(id);
  return files && files[0];
}

/** @param {{name: string, text: string}} file */
export function downloadLink({ name, text }) {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  return /** @type {HTMLElement} */ (make('a', { class: 'button primary', download: name, href }, t('download', { name })));
}

/**
 * A message's last clause may name a command or an option, which is of no use on the page.
 * @param {string} message
 */
function withoutCommands(message) {
  return message.replace(/; [^;"]*(akshara [a-z]+| --[a-z]+)[^;"]*$/, '');
}

/** @param {Report} report */
export function messageList({ messages, messageCount }) {
  return messageCount > 0 && make('ul', { class: 'list', lang: 'en' }, ...messages.map((message) => make('li', {}, withoutCommands(message))),
    messageCount > messages.length && make('li', {}, t('moreMessages', { count: messageCount - messages.length })));
}

/**
 * As if the user had chosen the file there.
 * @param {string} id
 * @param {File} file
 */
export function choose(id, file) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  byId(id).files = transfer.files;
  byId(id).dispatchEvent(new Event('change'));
}

/** @param {string} name A file that is dropped on NAME-drop is chosen in NAME-file. */
export function takeDrops(name) {
  const zone = byId(`${name}-drop`);
  zone.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', (event) => {
    zone.classList.remove('over');
    if (!event.dataTransfer || event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    choose(`${name}-file`, event.dataTransfer.files[0]);
  });
}
