import { STRINGS } from './strings.js';

// Cookies, unlike local storage, outlast a change of the server's port.

/** @param {string} name */
export function recall(name) {
  const found = document.cookie.split('; ').find((cookie) => cookie.startsWith(`akshara-${name}=`));
  return found ? decodeURIComponent(found.slice(found.indexOf('=') + 1)) : '';
}

/**
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  document.cookie = `akshara-${name}=${encodeURIComponent(value)}; max-age=31536000; samesite=strict`;
}

const known = [recall('language'), ...navigator.languages].map((tag) => tag.split('-')[0]);
export const language = known.find((code) => code === 'hi' || code === 'en') || 'en';

/**
 * @param {string} key
 * @param {Record<string, string | number>} [values] For the names in braces.
 */
export function t(key, values = {}) {
  return STRINGS[key][language === 'hi' ? 1 : 0].replace(/{(\w+)}/g, (_, name) => values[name].toLocaleString('en-IN'));
}
