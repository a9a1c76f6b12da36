import { attempt, byId, counted, fill, make, sentenceOf } from './dom.js';
import { ask, upload } from './server.js';

/**
 * @typedef {{skipped: number, messages: string[], messageCount: number}} Report
 * @typedef {{line: number, isError: boolean, message: string, before: string, after: string}} Finding
 */

/** @param {string} id */
function chosenFile(id) {
  const { files } = byId(id);
  return files && files[0];
}

/** @param {string} job */
function sendWords(job) {
  const file = chosenFile('words-file') || new File([byId('words').value], 'pasted words');
  if (file.size === 0) throw new Error('Paste some words or choose a file first');
  return upload(job, file, {
    profile: byId('profile').value,
    text: String(byId('is-text').checked),
    spellings: String(byId('spellings').checked),
    font: byId('is-font').checked ? 'auto' : '',
  });
}

/** @param {Report} report */
function messageList({ messages, messageCount }) {
  return make('ul', { class: 'list' }, ...messages.map((message) => make('li', {}, message)),
    messageCount > messages.length && make('li', {}, `and ${counted(messageCount - messages.length, 'more message')}`));
}

async function generate() {
  /** @type {Report & {lexemes: number, files: {name: string, text: string}[]}} */
  const made = await sendWords('generate');
  const links = made.files.map(({ name, text }) => make('a', {
    class: 'button primary', download: name, href: URL.createObjectURL(new Blob([text], { type: 'application/pls+xml' })),
  }, `Download ${name}`));
  return [
    make('p', { class: made.skipped > 0 ? 'error' : 'good' }, `${counted(made.lexemes, 'lexeme')}; ${counted(made.skipped, 'row')} skipped.`),
    make('div', { class: 'row' }, ...links), messageList(made)];
}

async function review() {
  /** @type {Report} */
  const report = await sendWords('queue');
  if (report.messageCount === 0) location.hash = '#review';
  return [make('p', {}, `${counted(report.skipped, 'row')} skipped. `, make('a', { href: '#review' }, 'Go to the review')), messageList(report)];
}

/** @param {Finding} finding */
function findingRow({ line, isError, message, before, after }) {
  return make('li', {}, make('b', { class: isError ? 'error' : '' }, `Line ${line}, ${isError ? 'error' : 'warning'}: `), message,
    (before || after) && make('pre', {}, before.trimStart(), make('mark', {}, after)));
}

async function validate() {
  const file = chosenFile('lexicon-file');
  if (!file) return [];
  // Emptied, so that choosing the same file after mending it checks it again.
  byId('lexicon-file').value = '';
  /** @type {{findings: Finding[], errors: number, warnings: number, complete: boolean, unshown: string}} */
  const { findings, errors, warnings, complete, unshown } = await upload('validate', file, { profile: byId('profile').value });
  return [
    make('p', { class: errors > 0 ? 'error' : 'good' },
      `${file.name} is ${errors > 0 ? 'not valid' : 'valid'}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
      !complete && ' The rest can be checked once this is mended.',
      errors + warnings > findings.length && ` The first ${findings.length} are shown.`,
      unshown && ` The lines cannot be shown: ${unshown}.`),
    make('ul', { class: 'list' }, ...findings.map(findingRow))];
}

/**
 * @param {string} id Where the job's result or failure goes.
 * @param {() => Promise<Element[]>} job
 */
function showing(id, job) {
  return async () => {
    byId(id).querySelectorAll('a').forEach((link) => URL.revokeObjectURL(link.href));
    fill(byId(id), make('p', { class: 'soft' }, 'Working…'));
    fill(byId(id), ...await job().catch((error) => [make('p', { class: 'error' }, sentenceOf(error))]));
  };
}

for (const name of ['words', 'lexicon']) {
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
    byId(`${name}-file`).files = event.dataTransfer.files;
    byId(`${name}-file`).dispatchEvent(new Event('change'));
  });
}
attempt(async () => {
  /** @type {{name: string, label: string}[]} */
  const profiles = await ask('profiles');
  fill(byId('profile'), ...profiles.map(({ name, label }) => make('option', { value: name }, label)));
});
byId('words').addEventListener('input', () => { byId('words-file').value = ''; });
byId('generate').addEventListener('click', showing('generated', generate));
byId('review-these').addEventListener('click', showing('generated', review));
byId('lexicon-file').addEventListener('change', showing('findings', validate));
