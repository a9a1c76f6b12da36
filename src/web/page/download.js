import { byId, fill, make, showIn } from './dom.js';
import { downloadLink, messageList } from './files.js';
import { recall, remember, t } from './language.js';
import { ask } from './server.js';

/** @type {{name: string, profile?: string, format?: string}[]} */
export const CONSUMERS = [
  { name: t('anyProcessor'), profile: 'w3c' },
  { name: t('plainProcessor'), profile: 'plain' },
  { name: 'Amazon Polly', profile: 'polly' },
  { name: 'Azure Speech', profile: 'azure' },
  { name: 'DAISY Pipeline', profile: 'daisy' },
  { name: 'ElevenLabs', profile: 'alias' },
  { name: 'espeak-ng, NVDA, Piper', format: 'espeak' },
  { name: 'Festival', format: 'festival-nsk' },
  { name: 'Google Cloud', format: 'google' },
  { name: 'Kaldi', format: 'kaldi' },
  { name: 'Sarvam', format: 'sarvam' },
];

export async function showDownload() {
  const { source, total, doubts, doubtsLeft } = await ask('queue');
  byId('generate').disabled = total === 0;
  fill(byId('generated'));
  if (total === 0) {
    fill(byId('standing'), t('noWords'), ' ', make('a', { href: '#start' }, t('toStart')));
    return;
  }
  fill(byId('standing'), t('loaded', { name: source, count: total }), ' ',
    doubtsLeft > 0 && make('a', { href: '#review' }, t('doubtsLeft', { left: doubtsLeft, count: doubts })));
}

async function generate() {
  remember('consumer', byId('consumer').value);
  const consumer = CONSUMERS.find(({ profile, format }) => (profile || format) === byId('consumer').value);
  /** @type {import('./files.js').Report & {lexemes: number, pastLimit: number, files: {name: string, text: string}[]}} */
  const made = await ask('download', { ...consumer, needed: byId('needed').checked, spellings: byId('spellings').checked });
  const hasLoss = made.skipped > 0 || made.messages.some((message) => message.includes('your reading of'));
  return [
    make('p', { class: made.skipped > 0 ? 'error' : 'good' }, t('made', { count: made.lexemes, skipped: made.skipped })),
    made.pastLimit > 0 && make('p', { class: 'error' }, t('pastLimit', { count: made.pastLimit })),
    make('div', { class: 'row' }, ...made.files.map(downloadLink)),
    hasLoss && make('p', {}, t('cannotHold')),
    made.messageCount > 0 && make('details', hasLoss ? { open: true } : {}, make('summary', {}, t('details')), messageList(made))];
}

fill(byId('consumer'), ...CONSUMERS.map(({ name, profile, format }) => make('option', { value: String(profile || format) }, name)));
byId('consumer').value = recall('consumer') || 'w3c';
byId('generate').addEventListener('click', () => showIn('generated', generate));
